// Reads a formatter that is passed to a builder. It may come from another installed copy of the package.

import { DateTimeFieldType } from "../chrono/date-time-field-type.js";
import { hasMethods, typeError } from "../support/checks.js";
import {
  DATE_FORMATTER_MARK,
  PERIOD_FORMATTER_MARK,
  type SharedDateFormatter,
  type SharedFormatter,
} from "../support/other-copies.js";
import type { Affix, PeriodElement } from "../text/periods/elements.js";
import { toZone } from "../zone/date-time-zone.js";
import { DateTimeFormatter } from "./date-time-formatter.js";
import type { Element } from "./elements.js";
import { PeriodFormatter } from "./period-formatter.js";

function fromOtherVersion(): TypeError {
  return new TypeError(
    "formatter is from another copy of zonetime, which this one cannot read. Create it with this copy.",
  );
}

/**
 * Converts an element from another copy of the package. Elements are plain data, except for their fields and zones,
 * which must be replaced with this copy's own objects.
 */
function adoptElement(element: Element): Element {
  switch (element.kind) {
    case "choice": {
      const { printed, ways } = element;
      return {
        ...element,
        printed: printed && printed.map(adoptElement),
        ways: ways.map((way) => way.map(adoptElement)),
      };
    }
    case "zone-name":
      return element.lookup
        ? { ...element, lookup: element.lookup.map(([name, zone]) => [name, toZone(zone)]) }
        : element;
    case "number":
    case "two-digit-year":
    case "ordinal":
    case "text":
    case "fraction":
      return { ...element, rule: DateTimeFieldType[element.rule.name as "year"]().rule };
    case "literal":
    case "offset":
    case "zone-id":
    case "style":
    case "protocol":
      return element;
    default:
      throw fromOtherVersion();
  }
}

export function elementsOf(formatter: unknown): readonly Element[] {
  if (formatter instanceof DateTimeFormatter) return formatter.elements;
  if (!hasMethods(formatter, "parseDateTime", DATE_FORMATTER_MARK))
    throw typeError("formatter", "a DateTimeFormatter", formatter);
  const { elements, settings }: SharedDateFormatter<Element> = formatter as DateTimeFormatter;
  if (!elements || settings?.role === undefined) throw fromOtherVersion();
  return elements.map(adoptElement);
}

/**
 * The elements to append, limited by the formatter's role. As in Joda-Time, a format that contains a parse-only part
 * cannot print, and one that contains a print-only part cannot parse.
 */
export function elementsInRole(formatter: unknown): readonly Element[] {
  const elements = elementsOf(formatter);
  const { role } = (formatter as DateTimeFormatter).settings;
  if (role === "printer") return [{ kind: "choice", printed: elements, ways: [] }];
  return role === "parser" ? [{ kind: "choice", printed: null, ways: [elements] }] : elements;
}

/** Converts a prefix or suffix from another copy. Version 0.2 stores it as `{ parts }`, not as an array. */
function adoptAffix(affix: Affix | { readonly parts?: Affix } | undefined): Affix | undefined {
  if (!affix || "length" in affix) return affix;
  if (affix.parts) return affix.parts;
  throw fromOtherVersion();
}

function adoptPeriodElement(element: PeriodElement): PeriodElement {
  switch (element.kind) {
    case "group":
      return { ...element, elements: element.elements.map(adoptPeriodElement) };
    case "words":
      return { ...element, english: element.english.map(adoptPeriodElement) };
    case "field":
      return { ...element, prefix: adoptAffix(element.prefix), suffix: adoptAffix(element.suffix) };
    case "literal":
    case "separator":
      return element;
    default:
      throw fromOtherVersion();
  }
}

export function periodElementsOf(formatter: unknown): readonly PeriodElement[] {
  if (formatter instanceof PeriodFormatter) return formatter.elements;
  if (!hasMethods(formatter, "parsePeriod", PERIOD_FORMATTER_MARK))
    throw typeError("formatter", "a PeriodFormatter", formatter);
  const { elements }: SharedFormatter<PeriodElement> = formatter as PeriodFormatter;
  if (!elements) throw fromOtherVersion();
  return elements.map(adoptPeriodElement);
}
