/** The rows of a generated table, which has tabs between its cells. */
export function rowsOf(table: string): string[][] {
  return table.split("\n").map((line) => line.split("\t"));
}
