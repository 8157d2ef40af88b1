// The library's error messages give advice for programmers. These replace it with advice for the command line.

import { adviceOf, type AdviceCode } from "../support/advice.js";

const ADVICE: Record<AdviceCode, string> = {
  timestamp: "For Unix seconds, put @ before them, as in @1800000000.",
  "day-or-month-first": "Write a day-first or month-first date as 2024-01-05.",
  "iso-form": "Use the form 2024-01-05T10:20:30+01:00.",
  disambiguation: "Choose with --disambiguation earlier or later.",
  "offset-option": "Leave out the zone to keep the instant, or the offset to keep the local time.",
  "ambiguous-name": "Give an offset in its place.",
  "windows-name": "Use its IANA ID, which zonetime zones finds.",
};

export function commandMessage(error: Error): string {
  const advice = adviceOf(error);
  return advice ? `${advice.cause} ${ADVICE[advice.code]}` : error.message;
}
