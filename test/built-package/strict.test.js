// With `import "zonetime/strict"`, null does not compile as an instant or a zone.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

/** The file is in the package's folder, so that the package's own name leads through its exports. */
function compile(name, code) {
  const file = resolve(name);
  writeFileSync(file, code);
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] };
  const program = ts.createProgram([file], options);
  return { program, source: program.getSourceFile(file) };
}

/** Each public function, method and constructor, with a label. */
function* signaturesOf(checker, source) {
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(source))) {
    const type = checker.getTypeOfSymbol(symbol);
    const owners = [type, ...type.getConstructSignatures().map((signature) => signature.getReturnType())];
    const members = new Set(owners.flatMap((owner) => owner.getProperties()));
    const prototype = type.getProperty("prototype");
    if (prototype) for (const member of checker.getTypeOfSymbol(prototype).getProperties()) members.add(member);
    for (const signature of [...type.getConstructSignatures(), ...type.getCallSignatures()])
      yield [symbol.name, signature];
    for (const member of members) {
      for (const signature of checker.getTypeOfSymbol(member).getCallSignatures()) {
        yield [`${symbol.name}.${member.name}`, signature];
      }
    }
  }
}

/** The members that have a parameter which takes both `null` and an instant or a zone. */
function membersThatTakeNull(firstLine, name) {
  const entries = ["zonetime", "zonetime/node", "zonetime/simple"].map((entry) => `export * from "${entry}";`);
  const { program, source } = compile(name, [firstLine, ...entries].join("\n"));
  const checker = program.getTypeChecker();
  const partsOf = (type) => {
    if (checker.isArrayType(type) || checker.isTupleType(type)) return checker.getTypeArguments(type).flatMap(partsOf);
    if (!type.isUnion()) return [];
    return [type.types.map((part) => checker.typeToString(part)), ...type.types.flatMap(partsOf)];
  };
  const isAtRisk = (parts) => parts.includes("null") && parts.some((part) => /^Date(?:Time|TimeZone)?$/.test(part));
  const found = [...signaturesOf(checker, source)].filter(([, { parameters }]) =>
    parameters.some((parameter) => partsOf(checker.getTypeOfSymbol(parameter)).some(isAtRisk)),
  );
  return [...new Set(found.map(([label]) => label))];
}

test("no public member takes null for an instant or a zone", () => {
  expect(membersThatTakeNull('import "zonetime/strict";', "members-strict.mts")).toEqual([]);
});

test("without the import, they all still do", () => {
  expect(membersThatTakeNull("", "members-plain.mts")).toEqual(
    expect.arrayContaining(["DateTime", "DateTime.isBefore", "DateTime.max", "Interval", "LocalDate.now", "tzSet"]),
  );
});

const PROGRAM = `
import { DateTime, DateTimeZone, Instant, Interval, LocalDate, Period, RelativeTimeFormat } from "zonetime";
declare const endsAt: Instant | null, zone: string | null, booking: Interval | null, note: string | null;
const now = DateTime.now();
now.isBefore(endsAt); // refused
now.withZone(zone); // refused
new DateTime(note); // refused
DateTimeZone.forID(zone); // refused
DateTimeZone.forTimeZone(zone); // refused
LocalDate.now().toDateTime(null); // refused
new Interval(now, now).overlaps(booking); // refused
RelativeTimeFormat.getInstance().print(now, endsAt); // refused
endsAt && now.isBefore(endsAt);
now.withZone(zone ?? "UTC").toString(null, null);
new Period(null).plus(null);
`;

test.each(["mts", "cts"])("a program in a .%s file gets its errors only with the import", (extension) => {
  const linesInError = (code) => {
    const { program, source } = compile(`program.${extension}`, code);
    const lineOf = ({ start }) => code.split("\n")[source.getLineAndCharacterOfPosition(start).line];
    return program.getSemanticDiagnostics(source).map(lineOf);
  };
  expect(linesInError(`import "zonetime/strict";${PROGRAM}`)).toEqual(PROGRAM.match(/^.*refused$/gm));
  expect(linesInError(PROGRAM)).toEqual([]);
});

test("the module is empty at run time", async () => {
  const require = createRequire(resolve("package.json"));
  expect([Object.keys(require("zonetime/strict")), Object.keys(await import(resolve("dist/strict.js")))]).toEqual([
    [],
    [],
  ]);
});
