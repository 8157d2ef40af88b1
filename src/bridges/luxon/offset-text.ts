import { IllegalArgumentError } from "../../index.js";

const twoDigits = (number: number): string => String(number).padStart(2, "0");

/** An offset in one of Luxon's three layouts, none of which shows seconds. */
export function offsetText(offsetMinutes: number, layout: "narrow" | "short" | "techie"): string {
  const sign = offsetMinutes < 0 ? "-" : "+";
  const total = Math.floor(Math.abs(offsetMinutes));
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  if (layout === "short") return `${sign}${twoDigits(hours)}:${twoDigits(minutes)}`;
  if (layout === "techie") return sign + twoDigits(hours) + twoDigits(minutes);
  if (layout === "narrow") return minutes === 0 ? sign + hours : `${sign}${hours}:${minutes}`;
  throw new IllegalArgumentError(`An offset's format must be narrow, short or techie, not ${String(layout)}.`);
}
