// The public members that the API report lists. An inherited member counts once for each concrete class.

import { readFileSync } from "node:fs";
import ts from "typescript";

const report = readFileSync(new URL("../api/zonetime.api.md", import.meta.url), "utf8");
const { statements } = ts.createSourceFile("api.d.ts", report.split(/^```(?:ts)?$/m)[1], ts.ScriptTarget.Latest, true);

const byName = (isKind) => new Map(statements.filter(isKind).map((node) => [node.name.text, node]));
const classes = byName(ts.isClassDeclaration);
const aliases = byName(ts.isTypeAliasDeclaration);

const has = (node, flag) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags[flag]) !== 0;

/** The parts of a union, with aliases opened. `bound` has what `this` and the type parameters stand for. */
function alternatives(type, bound) {
  if (ts.isUnionTypeNode(type)) return type.types.flatMap((part) => alternatives(part, bound));
  const name = (type.typeName ?? type).getText();
  if (name === "NonNullable") return alternatives(type.typeArguments[0], bound).filter((part) => part !== "null");
  return bound[name] ?? (aliases.has(name) ? alternatives(aliases.get(name).type, bound) : [name]);
}

function parametersOf(node, bound) {
  return node.parameters.map(({ name, type, questionToken }) => ({
    name: name.getText(),
    types: alternatives(type, bound),
    isOptional: questionToken !== undefined,
  }));
}

/** The declarations of a class and of its ancestors, each with the types that are bound there. */
function declarationsOf(node, bound) {
  const own = node.members.map((member) => ({ member, bound }));
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const parent = classes.get(base?.expression.getText());
  if (!parent) return own;
  const passed = (base.typeArguments ?? []).map((type, i) => [
    parent.typeParameters[i].name.text,
    alternatives(type, bound),
  ]);
  const inherited = declarationsOf(parent, { this: bound.this, ...Object.fromEntries(passed) });
  return [...own, ...inherited.filter(({ member }) => member.name && !has(member, "Static"))];
}

function membersOfClass(node) {
  const owner = node.name.text;
  const members = new Map();
  for (const { member, bound } of declarationsOf(node, { this: [owner] })) {
    const isStatic = has(member, "Static");
    if (has(member, "NonPublicAccessibilityModifier") || (has(node, "Abstract") && !isStatic)) continue;
    const isCalled = ts.isMethodDeclaration(member) || ts.isConstructorDeclaration(member);
    const overloads = isCalled ? [parametersOf(member, bound)] : [];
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
export const PUBLIC_MEMBERS = [
  ...[...classes.values()].flatMap(membersOfClass),
  ...statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.flatMap(membersOfConstant)),
  ...[...byName(ts.isFunctionDeclaration).keys()].map((id) => ({ id, overloads: [] })),
];
