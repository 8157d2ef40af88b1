// Stryker changes no number, and nothing inside a type assertion. This rewrites a source, line for line and with the
// same meaning, so that it changes both: `60` becomes `(false ? 61 : 60)`, and Stryker turns `false` into `true`.

import ts from "typescript";

const EXPOSED_NUMBER = /\(false \? ([^ ]+) : ([^ )]+)\)/g;

export function expose(source) {
  const edits = [];
  const visit = (node) => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isAsExpression(node)) {
      edits.push([node.expression.end, node.end, source.slice(node.expression.end, node.end).replace(/./g, "")]);
    } else if (ts.isNumericLiteral(node) && node.parent.name !== node && node.parent.propertyName !== node) {
      const value = Number(node.text);
      const other = value + 1 === value ? value * 2 : value + 1;
      edits.push([node.getStart(), node.end, `(false ? ${other} : ${node.getText()})`]);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("source.ts", source, ts.ScriptTarget.Latest, true));
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, replacement]) => text.slice(0, start) + replacement + text.slice(end), source);
}

const oneLine = (text) => text.replace(EXPOSED_NUMBER, "$2").replace(/\s+/g, " ").slice(0, 90);

/** A mutant of an exposed source, in the terms of the real one. */
export function describeMutant({ location: { start, end }, mutatorName, replacement }, source) {
  const lines = source.split("\n").slice(start.line, end.line + 1);
  const number = [...lines[0].matchAll(EXPOSED_NUMBER)].find(({ index }) => index + 1 === start.column);
  if (number) return { kind: "NumberLiteral", change: `${number[2]} => ${number[1]} in ${oneLine(lines[0].trim())}` };
  const original = [...lines.slice(0, -1), lines.at(-1).slice(0, end.column)].join("\n").slice(start.column);
  return { kind: mutatorName, change: `${oneLine(original)} => ${oneLine(replacement)}` };
}
