// The public members that an API report lists. An inherited member counts once for each concrete class.

import { readFileSync } from "node:fs";
import ts from "typescript";

/** The declarations in the report of a checkout. */
export function readReport(file) {
  const code = readFileSync(file, "utf8").split(/^```(?:ts)?$/m)[1];
  return ts.createSourceFile("api.d.ts", code, ts.ScriptTarget.Latest, true).statements;
}

export const has = (node, flag) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags[flag]) !== 0;

/** The parts of a union, with aliases opened. `bound` has what `this` and the type parameters stand for. */
function alternatives(type, bound, aliases) {
  if (ts.isUnionTypeNode(type)) return type.types.flatMap((part) => alternatives(part, bound, aliases));
  const name = (type.typeName ?? type).getText();
  if (name === "NullUnlessStrict") return ["null"];
  if (name === "NonNullable")
    return alternatives(type.typeArguments[0], bound, aliases).filter((part) => part !== "null");
  return bound[name] ?? (aliases.has(name) ? alternatives(aliases.get(name).type, bound, aliases) : [name]);
}

function parametersOf(node, bound, aliases) {
  return node.parameters.map(({ name, type, questionToken }) => ({
    name: name.getText(),
    types: alternatives(type, bound, aliases),
    isOptional: questionToken !== undefined,
  }));
}

/** The declarations of a class and of its ancestors, each with the types that are bound there. */
function declarationsOf(node, bound, { classes, aliases }) {
  const own = node.members.map((member) => ({ member, bound }));
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const parent = classes.get(base?.expression.getText());
  if (!parent) return own;
  const passed = (base.typeArguments ?? []).map((type, i) => [
    parent.typeParameters[i].name.text,
    alternatives(type, bound, aliases),
  ]);
  const inherited = declarationsOf(parent, { this: bound.this, ...Object.fromEntries(passed) }, { classes, aliases });
  return [...own, ...inherited.filter(({ member }) => member.name && !has(member, "Static"))];
}

function membersOfClass(node, { classes, aliases }) {
  const owner = node.name.text;
  const members = new Map();
  for (const { member, bound } of declarationsOf(node, { this: [owner] }, { classes, aliases })) {
    const isStatic = has(member, "Static");
    if (has(member, "NonPublicAccessibilityModifier") || (has(node, "Abstract") && !isStatic)) continue;
    const isCalled = ts.isMethodDeclaration(member) || ts.isConstructorDeclaration(member);
    const overloads = isCalled ? [parametersOf(member, bound, aliases)] : [];
    // A constructor that takes `never` is declared only so that nobody calls it.
    if (overloads[0]?.[0]?.types[0] === "never") continue;
    const name = member.name?.getText();
    const id = name ? `${owner}${isStatic ? "." : "#"}${name}` : `new ${owner}`;
    if (members.has(id)) members.get(id).overloads.push(...overloads);
    else members.set(id, { id, owner, name, isStatic, overloads, returns: member.type?.getText() });
  }
  return [...members.values()];
}

function membersOfConstant({ name, type }) {
  const owner = name.text;
  const keys = (type.typeArguments?.[0] ?? type).members?.map((member) => member.name.text);
  if (!keys) return [{ id: owner, overloads: [] }];
  return keys.map((key) => ({ id: `${owner}.${key}`, owner, name: key, isStatic: true, overloads: [] }));
}

/** An ID reads `new Class`, `Class.staticMember`, `Class#member` or `functionName`. A field has no overloads. */
export function membersOf(statements) {
  const byName = (isKind) => new Map(statements.filter(isKind).map((node) => [node.name.text, node]));
  const classes = byName(ts.isClassDeclaration);
  const aliases = byName(ts.isTypeAliasDeclaration);
  return [
    ...[...classes.values()].flatMap((node) => membersOfClass(node, { classes, aliases })),
    ...statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations.flatMap(membersOfConstant)),
    ...[...byName(ts.isFunctionDeclaration)].map(([id, node]) => ({
      id,
      overloads: [parametersOf(node, {}, aliases)],
    })),
  ];
}

export const PUBLIC_MEMBERS = membersOf(readReport(new URL("../api-report/zonetime.api.md", import.meta.url)));
