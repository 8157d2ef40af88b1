import { excerpt, isPlainObject, requireEntries, requireString, typeError } from "../../support/checks.js";
import { ownCopy } from "../../support/own-copy.js";
import { compileRelease } from "../../tzdb/pack-source.js";
import { readRelease, type SourceFile } from "../../tzdb/release.js";
import { ZoneDataProvider } from "./zone-data-provider.js";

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
    text: requireString(text, `The file ${excerpt(name.slice(-60))}`),
  }));
}

/**
 * A provider that reads zones from IANA's source text. With it you can use new rules without waiting for a new release
 * of this package.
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
   * Creates a provider from `tzdata.zi`, or from IANA's region files as one text or a list of texts.
   *
   * You can also pass the files of a release as an object or a `Map`, keyed by file name. It then also reads the
   * `version` file. Like the bundled data, it takes the zones that `zone.tab` lists from `backzone`.
   * @throws {@link ParseError} for invalid source. The error names the file and the line.
   */
  static fromSource(
    source: string | readonly string[] | Readonly<Record<string, string>> | ReadonlyMap<string, string>,
  ): TzdbProvider {
    const data = compileRelease(readRelease(toFiles(source)));
    // These strings may be slices of the source. With copies, the source can be freed.
    return new TzdbProvider({
      ...data,
      version: ownCopy(data.version),
      ids: ownCopy(data.ids),
      names: ownCopy(data.names),
    });
  }
}
