// Writes a program that uses every declaration of a release, one to a line.
//
// The program has its own copy of the release's aliases and interfaces. With the package's, a type that a later release
// narrows would narrow in the program too, and pass.

import ts from "typescript";
import { has } from "../../helpers/api-report.js";

const oneLine = (node) =>
  node
    .getText()
    .replace(/\/\/.*/g, "")
    .replace(/\s+/g, " ");
const inBrackets = (items) => (items?.length ? `<${items.join(", ")}>` : "");
const typeParametersOf = (node) => node.typeParameters?.map(oneLine) ?? [];
const typeOf = (node) => node.name.text + inBrackets(node.typeParameters?.map(({ name }) => name.text));
const isPublic = (member) => !has(member, "NonPublicAccessibilityModifier");
const isCallable = ({ parameters }) => parameters[0]?.type?.getText() !== "never";
const baseOf = (node) => node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];

/** A function that compiles only if `expression` gives a `result`. */
function use(typeParameters, parameters, result, expression) {
  return `void (${inBrackets(typeParameters)}(${parameters.join(", ")}): ${result} => ${expression});`;
}

/** A use of a signature with each number of arguments that it allows. */
function calls(signature, callee, { typeParameters = [], self = [], result = oneLine(signature.type) } = {}) {
  const parameters = signature.parameters.filter(({ name }) => name.getText() !== "this");
  const required = parameters.filter(({ questionToken }) => !questionToken).length;
  return Array.from({ length: parameters.length - required + 1 }, (_, optional) => {
    const given = parameters.slice(0, required + optional);
    const passed = given.map(({ name, dotDotDotToken }) => (dotDotDotToken ? "..." : "") + name.getText());
    const generics = [...typeParameters, ...typeParametersOf(signature)];
    return use(generics, [...self, ...given.map(oneLine)], result, `${callee}(${passed.join(", ")})`);
  });
}

function usesOfMember(owner, member) {
  if (ts.isConstructorDeclaration(member)) {
    return isCallable(member) ? calls(member, `new ${owner.name.text}`, { result: typeOf(owner) }) : [];
  }
  const name = member.name.getText();
  const isStatic = has(member, "Static");
  const access = (isStatic ? owner.name.text : "self") + (name.startsWith("[") ? name : `.${name}`);
  const [typeParameters, self] = isStatic ? [[], []] : [typeParametersOf(owner), [`self: ${typeOf(owner)}`]];
  const type = member.type ? oneLine(member.type) : oneLine(member.initializer);
  const lines =
    member.parameters && !ts.isGetAccessor(member)
      ? calls(member, access, { typeParameters, self })
      : [use(typeParameters, self, member.questionToken ? `(${type}) | undefined` : type, access)];
  return lines.map((line) => line.replace(/\bthis\b/g, typeOf(owner)));
}

/** Values and chronologies are final. A zone and a provider are made to be extended, and any method may be overridden. */
function subclassOf(node) {
  if (!/^DateTimeZone$|Provider$/.test(node.name.text)) return [];
  const methods = node.members.filter((member) => ts.isMethodDeclaration(member) && !has(member, "Static"));
  const declare = (suffix, list) =>
    `declare class ${suffix}${node.name.text} extends ${node.name.text} { ${list.map((method) => oneLine(method).replace("abstract ", "")).join(" ")} }`;
  return [
    declare(
      "Least",
      methods.filter((method) => has(method, "Abstract")),
    ),
    declare("Whole", methods),
  ];
}

function usesOfClass(node, isValue) {
  const base = baseOf(node);
  const members = node.members.filter(
    (member) => isPublic(member) && (isValue || !(has(member, "Static") || !member.name)),
  );
  return [
    ...(base ? [use(typeParametersOf(node), [`self: ${typeOf(node)}`], oneLine(base), "self")] : []),
    ...members.flatMap((member) => usesOfMember(node, member)),
    ...(isValue ? subclassOf(node) : []),
  ];
}

/** What a user made to fit the release's type still fits, and the members of an interface can still be read. */
function usesOfType(node) {
  const [generics, own] = [typeParametersOf(node), typeOf(node)];
  const reads = (node.members ?? []).flatMap(({ name }) => {
    if (!ts.isIdentifier(name)) return [];
    return use(generics, [`self: zonetime.${own}`], `${own}["${name.text}"]`, `self.${name.text}`);
  });
  return [oneLine(node).replace("export ", ""), use(generics, [`self: ${own}`], `zonetime.${own}`, "self"), ...reads];
}

function usesOf(node, values) {
  if (ts.isClassDeclaration(node)) return usesOfClass(node, values.has(node.name.text));
  if (ts.isFunctionDeclaration(node)) return calls(node, node.name.text);
  if (ts.isVariableStatement(node)) {
    return node.declarationList.declarations.map(({ name, type }) => use([], [], oneLine(type), name.text));
  }
  if (ts.isModuleDeclaration(node)) {
    return node.body.statements.map(({ name, type }) =>
      use([], [`self: ${oneLine(type)}`], `${node.name.text}.${name.text}`, "self"),
    );
  }
  return usesOfType(node);
}

/** `entries` has the release's exports by the name that they are imported from. */
export function writeConsumer(statements, entries) {
  const imports = Object.entries(entries).map(([from, names]) => `import { ${names.join(", ")} } from "${from}";`);
  const values = new Set(Object.values(entries).flat());
  const typesAlone = statements.filter((node) => ts.isClassDeclaration(node) && !values.has(node.name.text));
  return [
    'import type * as zonetime from "./entries.js";',
    `import type { ${typesAlone.map(({ name }) => name.text).join(", ")} } from "./entries.js";`,
    ...imports,
    `import { ${entries.zonetime.map((name) => `${name} as Core${name}`).join(", ")} } from "zonetime/core";`,
    ...statements.flatMap((node) => usesOf(node, values)),
    "",
  ].join("\n");
}
