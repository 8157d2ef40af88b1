import { describeLocal } from "../calendar/gregorian.js";
import { asText } from "./plain-text.js";

export function toClock(localMillis: number): string {
  return describeLocal(localMillis).replace("T", " ");
}

/** Aligns the cells in columns. The last cell of a short row may extend into the next columns. */
export function toTable(cells: readonly (readonly string[])[]): string {
  const rows = cells.map((row) => row.map(asText));
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, column < row.length - 1 ? row[column].length : 0), 0),
  );
  return rows
    .map(
      (row) => `${row.map((cell, column) => cell.padEnd(column < row.length - 1 ? widths[column] : 0)).join("  ")}\n`,
    )
    .join("");
}
