import { describeLocal } from "../calendar/gregorian.js";

export function toClock(localMillis: number): string {
  return describeLocal(localMillis).replace("T", " ");
}

/** Lines up the cells. The last cell of a short row may run on under the next columns. */
export function toTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, column < row.length - 1 ? row[column].length : 0), 0),
  );
  return rows
    .map(
      (row) => `${row.map((cell, column) => cell.padEnd(column < row.length - 1 ? widths[column] : 0)).join("  ")}\n`,
    )
    .join("");
}
