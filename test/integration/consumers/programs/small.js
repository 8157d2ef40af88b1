// A program that uses little of the package, so that a bundler drops the rest.

import { DateTime, DateTimeFormat } from "zonetime";
import { tzOffset } from "zonetime/simple";

const noon = DateTimeFormat.forPattern("d MMM yyyy HH:mm").withZone("Europe/London").parseDateTime("30 Mar 2024 12:00");
(globalThis.print ?? console.log)(`${DateTime.parse(noon.toJSON()).plusDays(1)} ${tzOffset("Asia/Tokyo", noon)}`);
