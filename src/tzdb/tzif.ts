// Reads TZif versions 1 to 4 (RFC 9636).

import { typeError } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { MAX_MILLIS, OFFSET_LIMIT } from "../support/instants.js";
import { countUpTo, MILLIS_PER_HOUR } from "../support/math.js";
import { assembleRules } from "./assemble-rules.js";
import { parsePosixString, type PosixRules } from "./posix.js";
import { makePhase, type LeapSecond, type ZonePhase, type ZoneRules } from "./zone-rules.js";

const MAX_TZIF_BYTES = 1024 * 1024;
const HEADER_BYTES = 44;

interface LocalTimeType {
  readonly name: string;
  readonly offset: number;
  readonly isDst: boolean;
}

function fail(reason: string): never {
  throw new IllegalArgumentError(`Invalid TZif data: ${reason}.`);
}

/** A header and its data. Every count is checked against the file's length before it is used. */
class Block {
  readonly version: number;
  readonly end: number;
  readonly #view: DataView;
  readonly #timeBytes: number;
  readonly #counts: Record<"leaps" | "times" | "types" | "names", number>;
  readonly #starts: Record<"times" | "indexes" | "types" | "names" | "leaps", number>;

  constructor(view: DataView, start: number, timeBytes: number) {
    if (view.byteLength < start + HEADER_BYTES) fail("it ends inside a header");
    if (readText(view, start, start + 4) !== "TZif") fail('a header does not start with "TZif"');
    this.version = view.getUint8(start + 4);
    // Later versions promise to stay readable as version 4.
    if (this.version !== 0 && (this.version < 0x32 || this.version > 0x39)) fail("its version is unknown");

    const [utcFlags, standardFlags, leaps, times, types, names] = [20, 24, 28, 32, 36, 40].map((at) =>
      view.getUint32(start + at),
    );
    let position = start + HEADER_BYTES;
    const section = (bytes: number): number => (position += bytes) - bytes;
    this.#starts = {
      times: section(times * timeBytes),
      indexes: section(times),
      types: section(types * 6),
      names: section(names),
      leaps: section(leaps * (timeBytes + 4)),
    };
    this.end = position + utcFlags + standardFlags;
    if (this.end > view.byteLength) fail(`its header calls for ${this.end} bytes, and it has ${view.byteLength}`);
    this.#view = view;
    this.#timeBytes = timeBytes;
    this.#counts = { leaps, times, types, names };
  }

  #seconds(position: number): number {
    const high = this.#view.getInt32(position);
    return this.#timeBytes === 4 ? high : high * 2 ** 32 + this.#view.getUint32(position + 4);
  }

  types(): LocalTimeType[] {
    if (this.#counts.types < 1 || this.#counts.types > 256) fail("it must have 1 to 256 local time types");
    // A name starts within the first 256 bytes, so 512 bytes hold any name of a reasonable length.
    const names = readText(this.#view, this.#starts.names, this.#starts.names + Math.min(this.#counts.names, 512));
    return Array.from({ length: this.#counts.types }, (_, i) => {
      const position = this.#starts.types + i * 6;
      const offset = this.#view.getInt32(position) * 1000;
      const dstFlag = this.#view.getUint8(position + 4);
      const nameStart = this.#view.getUint8(position + 5);
      const nameEnd = names.indexOf("\0", nameStart);
      if (Math.abs(offset) >= OFFSET_LIMIT || dstFlag > 1 || nameEnd < 0) fail(`local time type ${i} is out of range`);
      return { name: names.slice(nameStart, nameEnd), offset, isDst: dstFlag === 1 };
    });
  }

  transitions(): { seconds: number; type: number }[] {
    const transitions = Array.from({ length: this.#counts.times }, (_, i) => ({
      seconds: this.#seconds(this.#starts.times + i * this.#timeBytes),
      type: this.#view.getUint8(this.#starts.indexes + i),
    }));
    if (transitions.some(({ type }) => type >= this.#counts.types)) fail("a transition has no local time type");
    return ascending(transitions, "transitions");
  }

  leaps(): { seconds: number; total: number }[] {
    const leaps = Array.from({ length: this.#counts.leaps }, (_, i) => {
      const position = this.#starts.leaps + i * (this.#timeBytes + 4);
      return { seconds: this.#seconds(position), total: this.#view.getInt32(position + this.#timeBytes) };
    });
    if (leaps.some(({ total }, i) => i > 0 && Math.abs(total - leaps[i - 1].total) > 1))
      fail("a leap is over 1 second");
    return ascending(leaps, "leap seconds");
  }
}

function ascending<T extends { seconds: number }>(items: T[], what: string): T[] {
  if (items.some(({ seconds }, i) => i > 0 && seconds <= items[i - 1].seconds)) fail(`its ${what} are out of order`);
  return items;
}

function readText(view: DataView, start: number, end: number): string {
  return String.fromCharCode(...Array.from(new Uint8Array(view.buffer, view.byteOffset + start, end - start)));
}

export function checkTZifSize(bytes: number): void {
  if (bytes > MAX_TZIF_BYTES) fail(`it has ${bytes} bytes, and the limit is 1 MiB`);
}

function toView(bytes: unknown): DataView {
  if (ArrayBuffer.isView(bytes)) return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (Object.prototype.toString.call(bytes) === "[object ArrayBuffer]") return new DataView(bytes as ArrayBuffer);
  throw typeError("TZif data", "a Uint8Array or an ArrayBuffer", bytes);
}

function readFooter(view: DataView, start: number): PosixRules | undefined {
  const text = /^\n(.*)\n/.exec(readText(view, start, Math.min(view.byteLength, start + 1026)))?.[1];
  if (text === undefined) fail("its footer is missing or cut short");
  return text ? parsePosixString(text, "tzfile3") : undefined;
}

export function readTZif(bytes: unknown): ZoneRules {
  const view = toView(bytes);
  checkTZifSize(view.byteLength);
  const first = new Block(view, 0, 4);
  const block = first.version === 0 ? first : new Block(view, first.end, 8);
  const footer = first.version === 0 ? undefined : readFooter(view, block.end);

  const types = block.types();
  const leaps = block.leaps();
  const leapTimes = leaps.map(({ seconds }) => seconds);
  // If the leap second table was truncated at its start, its first record includes the earlier leap seconds.
  const totals = [
    leaps.length > 0 ? leaps[0].total - Math.sign(leaps[0].total) : 0,
    ...leaps.map(({ total }) => total),
  ];

  const times: number[] = [];
  const used = [types[0]];
  let tail = footer?.tail ?? [];
  for (const { seconds, type } of block.transitions()) {
    // In a file with leap second records, times include leap seconds. Our instants do not, so subtract them.
    const time = (seconds - totals[countUpTo(leapTimes, seconds)]) * 1000;
    if (time > MAX_MILLIS) {
      tail = [];
      break;
    }
    if (time > (times.length > 0 ? times[times.length - 1] : -MAX_MILLIS)) times.push(time);
    used[times.length] = types[type];
  }

  const leapSeconds = leaps.flatMap(({ seconds, total }, i): LeapSecond[] => {
    const change = total - totals[i];
    // A last record without a change only says when the table expires.
    return change === 0
      ? []
      : [Object.freeze({ millis: (seconds - Math.min(total, totals[i])) * 1000, change, total })];
  });
  const isFooterAlone = footer && times.length === 0 && tail === footer.tail;
  return assembleRules(times, isFooterAlone ? [footer.phase] : inferPhases(used, footer), tail, leapSeconds);
}

/** TZif marks daylight saving time, but does not give its amount. This infers it from the standard times around it. */
function inferPhases(types: readonly LocalTimeType[], footer: PosixRules | undefined): ZonePhase[] {
  const nextStandard: (number | undefined)[] = [];
  for (let i = types.length - 1, offset = footer?.phase.standardOffset; i >= 0; i--) {
    nextStandard.push((offset = types[i].isDst ? offset : types[i].offset));
  }
  nextStandard.reverse();

  let lastStandard: number | undefined;
  return types.map(({ name, offset, isDst }, i) => {
    if (!isDst) return makePhase(name, offset, (lastStandard = offset));
    const savings = [lastStandard, nextStandard[i]].map((standard) => offset - (standard ?? offset));
    const saving =
      savings.find((amount) => amount === MILLIS_PER_HOUR) ??
      savings.find((amount) => amount > 0 && amount <= 2 * MILLIS_PER_HOUR && amount % 600_000 === 0) ??
      savings.find((amount) => amount === -MILLIS_PER_HOUR) ??
      MILLIS_PER_HOUR;
    return makePhase(name, offset, offset - saving);
  });
}
