import { describe, requireRecord, requireString, typeError } from "../../support/checks.js";
import { IllegalArgumentError, type ParseError } from "../../support/errors.js";
import { nullIfRefused } from "../../support/refusal.js";
import { IntervalSet } from "../../time/spans/interval-set.js";
import { toInterval, type Interval } from "../../time/spans/interval.js";
import { intervalOf, toOccurrence, type Occurrence } from "./occurrence.js";
import { readEvents, type EventsRead, type ReadOptions } from "./read-events.js";
import { Timeline } from "./timeline.js";
import { printCalendar } from "./write-calendar.js";
import type { EventToPrint, ICalendarPrintOptions } from "./write-arguments.js";

/** Options for {@link ICalendar.parse}. */
export interface ICalendarParseOptions {
  /** More properties to read from each event, such as `["URL", "CLASS"]`. An occurrence has their text in `properties`. */
  readonly properties?: readonly string[] | undefined;
  /** Gets the error for each damaged event, which is then left out. Without this, `parse` throws the first such error. */
  readonly onDamagedEvent?: ((error: ParseError) => void) | undefined;
}

interface Options extends ReadOptions {
  readonly report: ICalendarParseOptions["onDamagedEvent"];
}

function readOptions(options: unknown): Options {
  const { properties = [], onDamagedEvent } = requireRecord(options, "options", ["properties", "onDamagedEvent"]);
  if (!Array.isArray(properties)) throw typeError("properties", 'an array such as ["URL"]', properties);
  if (onDamagedEvent !== undefined && typeof onDamagedEvent !== "function") {
    throw typeError("onDamagedEvent", "a function", onDamagedEvent);
  }
  const report = onDamagedEvent as Options["report"];
  return { properties: Array.from(properties, requirePropertyName), skipsDamage: report !== undefined, report };
}

function requirePropertyName(value: unknown): string {
  const name = requireString(value, "A property's name");
  if (/^[\dA-Z-]+$/i.test(name)) return name;
  throw new IllegalArgumentError(
    `A property's name has only letters, digits and hyphens, as in X-COLOR, not ${describe(name)}.`,
  );
}

function toZonedInterval(value: unknown): Interval {
  const interval = toInterval(value);
  if (!interval.start.zone.isFloating()) return interval;
  throw new IllegalArgumentError(
    'A calendar needs an interval in a real zone, such as new Interval(text, "Europe/Paris").',
  );
}

/**
 * The events of an iCalendar (`.ics`) file, feed or invitation. It tells you what happens in an interval, with repeating
 * events worked out and moved occurrences in their new place. It is immutable.
 * @example
 * ```ts
 * const start = Recurrence.of(new DateTime("2027-03-16T09:00", "Europe/Berlin"), "FREQ=WEEKLY");
 * const text = ICalendar.print([{ uid: "42@example.com", start, length: { hours: 1 }, summary: "Planning" }]);
 *
 * const [meeting] = ICalendar.parse(text).within(new Interval("2027-04-05/P1W", "Europe/Berlin"));
 * meeting.summary; // => Planning
 * meeting.interval.getStart(); // => 2027-04-06T09:00:00.000+02:00
 * ```
 * @category Schedules
 */
export class ICalendar {
  /** @internal */
  declare readonly timeline: Timeline;

  private constructor({ events, errors }: EventsRead, text: string, { report }: Options) {
    this.timeline = new Timeline(events, text.length);
    Object.freeze(this);
    for (const error of errors) report?.(error);
  }

  /**
   * Reads every `VEVENT` of a text. It ignores alarms, to-dos and other components.
   * @throws `ParseError` for a damaged event, unless you pass `onDamagedEvent`. It always throws for text that is
   * not a calendar, is cut off, or is over a limit. The error has the number of the line.
   */
  static parse(text: string, options: ICalendarParseOptions = {}): ICalendar {
    const given = readOptions(options);
    return new ICalendar(readEvents(text, given), text, given);
  }

  /** Reads a calendar, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string, options: ICalendarParseOptions = {}): ICalendar | null {
    const given = readOptions(options);
    const read = nullIfRefused(() => readEvents(text, given));
    return read && new ICalendar(read, text, given);
  }

  /**
   * Writes events as a calendar, with a `VTIMEZONE` block for each zone. Long lines are folded, and every line ends with
   * CRLF. `DTSTAMP` is the current time.
   * @throws `IllegalArgumentError` for an event that iCalendar cannot describe. The message says what to change.
   * @example
   * ```ts
   * const text = ICalendar.print([{ uid: "7@example.com", start: new LocalDate(2027, 12, 24), length: { days: 3 } }]);
   * text.includes("DTEND;VALUE=DATE:20271227"); // => true
   * ```
   */
  static print(events: Iterable<EventToPrint>, options: ICalendarPrintOptions = {}): string {
    return printCalendar(events, options);
  }

  /**
   * The occurrences that overlap an interval, and those without a length that start in it, in order of their start.
   * Cancelled ones are left out. All-day events, and times without a zone, are placed in the interval's zone.
   * @throws `IllegalArgumentError` if the interval has too many occurrences (50,000, and more for a long text), or
   * if the rules take too much work.
   */
  within(interval: Interval): Occurrence[] {
    const { start, end } = toZonedInterval(interval);
    return this.timeline.search(start.millis, end.millis, start.zone).map((match) => toOccurrence(match, start.zone));
  }

  /**
   * The time in an interval that the occurrences block, in the interval's zone. An event that is marked as free
   * (`TRANSP:TRANSPARENT`) blocks nothing.
   * @throws `IllegalArgumentError` for the same reasons as {@link ICalendar.within}.
   */
  busyTime(interval: Interval): IntervalSet {
    const { start, end } = toZonedInterval(interval);
    const busy = this.timeline.search(start.millis, end.millis, start.zone).filter(({ event }) => event.text.isBusy);
    return IntervalSet.of(
      busy.map(({ startMillis, endMillis }) =>
        intervalOf(Math.max(startMillis, start.millis), Math.min(endMillis, end.millis), start.zone),
      ),
    );
  }
}
