// Ways of using the types that a list of declarations does not show: implementing them, and being generic over them.

import { DateTime, DateTimeFormat, DateTimeZone, Duration, Instant, LocalDate, Period } from "zonetime";
import type {
  DateTimePrinter,
  DateTimeValue,
  DateValue,
  FieldValue,
  InstantLike,
  NameProvider,
  PeriodFields,
  Provider,
} from "zonetime";

export const hourPrinter: DateTimePrinter = { print: (value: DateTime) => `${value.getHourOfDay()}h` };

export class DayPrinter implements DateTimePrinter {
  print(date: LocalDate): string {
    return `day ${date.getDayOfMonth()}`;
  }
}

export function printAll(values: FieldValue[], printer: DateTimePrinter): string[] {
  return values.flatMap((value) => [value.toString(printer), value.toString(DateTimeFormat.longDate())]);
}

export function tomorrow<T extends DateValue<unknown, never>>(value: T): [T, string] {
  return [value.plusDays(1), value.toString(DateTimeFormat.mediumDate())];
}

export function nextHour<T extends DateTimeValue<unknown, never>>(value: T): T {
  return value.plusHours(1);
}

export function periodOf(name: keyof PeriodFields): Period {
  const amounts: { -readonly [Name in keyof PeriodFields]: number } = {};
  amounts[name] = 1;
  return new Period(amounts);
}

export const asCallbacks = [
  ["PT1S"].map(Duration.parse),
  [1].map(Instant.ofEpochSecond),
  ["UTC"].map(DateTimeZone.forID),
];

export const names: NameProvider = { getName: (_locale, id) => id, getShortName: () => null };

export class ShipTime extends DateTimeZone {
  constructor() {
    super("Ship");
  }
  getOffset = () => 0;
  getStandardOffset = () => 0;
  getNameKey = () => "SHIP";
  isFixed = () => true;
  nextTransition = (instant: InstantLike) => new Instant(instant).getMillis();
  previousTransition = (instant: InstantLike) => new Instant(instant).getMillis();
  equals = (other: unknown) => other instanceof ShipTime;
}

export class ShipProvider implements Provider {
  getZone = (id: string) => (id === "Ship" ? new ShipTime() : null);
  getAvailableIDs = () => new Set(["Ship"]);
}
