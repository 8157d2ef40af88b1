import { DateTime } from "zonetime";

// @ts-expect-error: an ES module of this program imports zonetime/strict
DateTime.now().isBefore(null);
