/**
 * The features that need Node's file system.
 * @module zonetime/node
 */

export { SystemZoneProvider } from "./system-zone-provider.js";
