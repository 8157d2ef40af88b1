import { isPlainObject, requireEntries, requireRecord, requireString, typeError } from "../../support/checks.js";
import { compileRelease } from "../../tzdb/pack-source.js";
import { readRelease, type SourceFile } from "../../tzdb/release.js";
import type { ZoneData } from "../../tzdb/zone-data.js";
import { ZoneDataProvider } from "./zone-data-provider.js";

/** Not part of the language, so it is touched only when there is something to say. */
declare const console: { readonly warn: (message: string) => void };

function toFiles(source: unknown): SourceFile[] {
  if (typeof source === "string") return [{ name: "", text: source }];
  if (Array.isArray(source)) {
    return source.map((text, i) => ({
      name: source.length > 1 ? `file ${i + 1}` : "",
      text: requireString(text, "Zone source"),
    }));
  }
  if (!isPlainObject(source) && !(source instanceof Map)) {
    throw typeError(
      "Zone source",
      "text, a list of texts, or texts by file name (zonetime compile reads archives)",
      source,
    );
  }
  return requireEntries(source, "Zone source").map(([name, text]) => ({
    name: requireString(name, "A file's name"),
    text: requireString(text, `The file ${name.slice(-60)}`),
  }));
}

/**
 * Serves zones from IANA's source text, so that new rules need no new release of this package.
 * @example
 * ```ts
 * DateTimeZone.setProvider(TzdbProvider.fromSource("Zone Test/Island 5:45 - ISL"));
 * new DateTime(0, "Test/Island"); // => 1970-01-01T05:45:00.000+05:45
 * DateTimeZone.setProvider(null);
 * ```
 * @category Zone data
 */
export class TzdbProvider extends ZoneDataProvider {
  /**
   * Reads `tzdata.zi`, or IANA's region files as one text or a list of texts. Given the files of a release by name,
   * it also reads `version`, and takes from `backzone` the zones in `zone.tab`, as the bundled data does.
   * @throws {@link ParseError} with the file and the line at fault.
   */
  static fromSource(
    source: string | readonly string[] | Readonly<Record<string, string>> | ReadonlyMap<string, string>,
    options: {
      /** Told when a release lacks `backward`. The default is `console.warn`. */
      readonly onWarning?: ((message: string) => void) | undefined;
    } = {},
  ): TzdbProvider {
    // As a callback of `map`, this gets an index in place of options.
    const given = typeof options === "number" ? {} : options;
    const { onWarning = (message: string) => console.warn(message) } = requireRecord(given, "options", ["onWarning"]);
    if (typeof onWarning !== "function") throw typeError("onWarning", "a function", onWarning);
    const data = compileRelease(readRelease(toFiles(source), onWarning as (message: string) => void));
    // The names in the data were cut from the source. Through JSON they become copies, so the source can be freed.
    return new TzdbProvider(JSON.parse(JSON.stringify(data)) as ZoneData);
  }
}
