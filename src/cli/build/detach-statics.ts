// A build step that lets bundlers drop static members, which they cannot do on their own.
//
// DateTime reaches almost every class, so `Period.parse` and its like would be in every bundle, though only a
// program that imports `Period` can call them. This moves the statics that the library itself never calls into
//
//     const Period$ = /* pure */ attachStatics(Period, class { static parse() {...} });
//
// and exports that instead. It is the same class, with the same members, for every program that imports it.

import ts from "typescript";

const ATTACH = `function attachStatics(target, donor, base = true) {
  const { length, name, prototype, ...members } = Object.getOwnPropertyDescriptors(donor);
  return base && Object.defineProperties(target, members);
}`;

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

function classIn(statement: ts.Statement): [name: string, node: ts.ClassLikeDeclaration] | undefined {
  if (ts.isClassDeclaration(statement) && statement.name) return [statement.name.text, statement];
  if (!ts.isVariableStatement(statement)) return undefined;
  const [{ name, initializer }] = statement.declarationList.declarations;
  return initializer && ts.isClassExpression(initializer) ? [name.getText(), initializer] : undefined;
}

/** The statics that nothing but other such statics of the same class refers to. */
function unusedStatics(code: string, className: string, node: ts.ClassLikeDeclaration): ts.ClassElement[] {
  let unused = node.members.filter(
    (member) =>
      (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0 &&
      member.name !== undefined &&
      ts.isIdentifier(member.name) &&
      !/#\w|\bthis\b|\bsuper\b/.test(member.getText()),
  );
  const isUsed = (member: ts.ClassElement): boolean =>
    [...code.matchAll(new RegExp(`\\b${className}\\.${member.name!.getText()}\\b`, "g"))].some(
      ({ index }) => !unused.some(({ pos, end }) => index >= pos && index < end),
    );
  while (unused.some(isUsed)) unused = unused.filter((member) => !isUsed(member));
  return unused;
}

export function detachStatics(code: string): string {
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
  const exported = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : []));
  const edits: Edit[] = [];
  const detached = new Set<string>();

  for (const statement of file.statements) {
    const [name, node] = classIn(statement) ?? [];
    if (!name || !node) continue;
    const members = unusedStatics(code, name, node);
    const base = node.heritageClauses?.[0].types[0].getText() ?? "";
    if (members.length === 0 && !detached.has(base)) continue;

    // Naming the base class keeps the statics that this one inherits.
    const rest = `class {${members.map((member) => member.getFullText()).join("")}}${detached.has(base) ? `, ${base}$` : ""}`;
    const declaration = `\nconst ${name}$ = /* @__PURE__ */ attachStatics(${name}, ${rest});`;
    detached.add(name);
    // A class that takes its name from its variable would lose it if the variable were inlined.
    if (!node.name)
      edits.push({ start: node.getStart(), end: node.getStart() + "class".length, text: `class ${name}` });
    edits.push(...members.map(({ pos, end }) => ({ start: pos, end, text: "" })));
    edits.push({ start: statement.end, end: statement.end, text: declaration });
    for (const specifier of exported.filter((each) => (each.propertyName ?? each.name).text === name)) {
      edits.push({ start: specifier.getStart(), end: specifier.end, text: `${name}$ as ${specifier.name.text}` });
    }
  }
  if (edits.length === 0) return code;
  const lastFirst = edits.sort((a, b) => b.start - a.start);
  return `${lastFirst.reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code)}\n${ATTACH}\n`;
}
