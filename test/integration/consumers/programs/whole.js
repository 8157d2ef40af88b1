// A program that uses all of the package.

import * as zonetime from "zonetime";
import { survey } from "./survey.js";

// Hermes has no console.
(globalThis.print ?? console.log)(JSON.stringify(survey(zonetime)));
