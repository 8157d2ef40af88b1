// The build step that does what a program's own bundler will not. Functions and classes keep their names,
// so stack traces stay readable, and so does the state of values, which test runners show.

import type { Plugin } from "rolldown";
import { minify } from "terser";
import { detachStatics } from "./detach-statics.js";

/** Members that get short names. None is public, none is stored, and none is ever looked up by a string. */
const INTERNAL_MEMBERS = `
  amount amountOf amounts atLocal averageMonthMillis averageYearMillis bounds calendarID countDigits counts cutoverDay
  daysInMonth details durationField english epochDay eraName erasOf fail fieldFor fields firstDay form fraction
  fromFields fromText fromYear hasField hasMore hasUnit hasZone intlFields isIn isLeapYear isoText isSigned isUtc
  isZoneCritical keep keepsID label lacks leap leapMonth leapPhase leapSeconds letters longestMonth longestYear
  makeProperty maxDigits maxParts maxYear millisOf minDaysInFirstWeek minParts minYear monthsInYear moveTo needs
  offsetAt offsetHasSeconds offsetSize offsets peek phases range rank refuse ruleFor rules sample saveSeconds separator
  shape shiftByPeriod signed skipSpace skipsYearZero steadyOffset summary tail takeLetter targetOf
  times toEpochDay toYear until untilYear utcMillis width withAmount without zeroParsed zeroPrinted`;

export function shrink(): Plugin {
  const regex = new RegExp(`^(?:${INTERNAL_MEMBERS.trim().split(/\s+/).join("|")})$`);
  return {
    name: "shrink",
    async generateBundle(_, bundle) {
      // The cache gives a member one name in all files, so they are done in turn.
      const nameCache = {};
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== "chunk") continue;
        const { code } = await minify(detachStatics(chunk.code), {
          nameCache,
          keep_classnames: true,
          keep_fnames: true,
          compress: { module: true, passes: 3, hoist_funs: true, inline: 1, reduce_funcs: false },
          mangle: { properties: { regex, builtins: true } },
          format: { preserve_annotations: true, ascii_only: true, semicolons: false },
        });
        chunk.code = code!;
      }
    },
  };
}
