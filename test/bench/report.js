export function median(numbers) {
  return [...numbers].sort((a, b) => a - b)[numbers.length >> 1];
}

export function whole(number) {
  return Math.round(number).toLocaleString("en-US");
}

/** Prints a Markdown table, with every column but the first to the right. */
export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (row) =>
    `| ${row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(" | ")} |`;
  const rule = widths.map((width, i) => "-".repeat(width - 1) + (i === 0 ? "-" : ":"));
  console.log(["", title, "", ...[rows[0], rule, ...rows.slice(1)].map(line)].join("\n"));
}
