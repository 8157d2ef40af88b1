import { expect, test } from "vitest";
import { refusal, writeFiles, zonetime } from "../helpers/command.js";
import { fixturePath } from "../helpers/fixtures.js";

const SUMMERS = "R X 2000 ma - Apr 1 0u 1 -\nR X 2000 ma - Oct 1 0u 0 -\n";
const OLD = `# version 1a\n${SUMMERS}Z Ends 1 X A\nZ Mean 0:10 - LMT 1900 Ja 1 0u\n0 - A\nZ Moves 2 - A\nZ Renamed 3 - A\nZ Gone 0 - A\nL Moves Link\nL Moves Turned\nL Moves Went`;
const NEW = `# version 1b\nZ Ends 1 - A 2000 Apr 1 0u\n2 - B\nZ Mean 0:10:30 - LMT 1900 Ja 1 0u\n0 - A\nZ Moves 2 - A 2030 Ja 1 0u\n1:30 - A 2040\n1:30 - B\nZ Renamed 3 - B\nZ Born 0 - A\nL Moves Link\nL Renamed Turned`;

const diff = (before, after, ...args) =>
  zonetime("diff", ...["old", "new"].map(writeFiles({ old: before, new: after })), ...args);

test("the table says which zones differ, from when and by how much", () => {
  expect(diff(OLD, NEW).output.split("\n")).toEqual([
    "Comparing 1a (old) with 1b (new), up to 2100.",
    "Zone    From (UTC)        Until (UTC)       Old     New        Change",
    ...[0, 1, 2, 3, 4, 5].map((i) => `Ends    200${i}-10-01 00:00  200${i + 1}-04-01 00:00  +01:00  +02:00     +01:00`),
    "Ends    and 95 more, the last from 2100-10-01 00:00 (see --json)",
    "Mean    -                 1900-01-01 00:00  +00:10  +00:10:30  +00:00:30",
    "Moves   2030-01-01 00:00  -                 +02:00  +01:30     -00:30",
    "Turned  -                 -                 +02:00  +03:00     +01:00",
    "Added: Born",
    "Removed: Gone, Went",
    "",
  ]);
});

test("JSON has each difference within the years", () => {
  const difference = (from, until, oldOffset, newOffset, change) => ({
    from: `${from}T00:00:00.000Z`,
    until: until && `${until}T00:00:00.000Z`,
    oldOffset,
    newOffset,
    change,
  });
  expect(JSON.parse(diff(OLD, NEW, "--from", "2029", "--to", "2029", "--json").output)).toEqual({
    oldVersion: "1a",
    newVersion: "1b",
    changed: [
      {
        id: "Ends",
        differences: [
          difference("2029-01-01", "2029-04-01", 3600, 7200, 3600),
          difference("2029-10-01", "2030-04-01", 3600, 7200, 3600),
        ],
      },
      { id: "Turned", differences: [difference("2029-01-01", null, 7200, 10_800, 3600)] },
    ],
    added: ["Born"],
    removed: ["Gone", "Went"],
  });
});

test("equal releases have no differences", () => {
  expect(diff(OLD, OLD, "--from", "2200").output).toBe(
    "Comparing 1a (old) with 1a (new), from 2200 to 2200.\nNo offsets differ.\n",
  );
});

test("a difference that outlasts the years has no end, though the names go on changing", () => {
  const { changed } = JSON.parse(
    diff(`${SUMMERS.replace("1 -", "0 D")}Z A 1 X A%s`, "Z A 2 - A", "--from", "2020", "--json").output,
  );
  expect(changed[0].differences).toMatchObject([{ until: null }]);
});

test("the old release is by default the bundled one", () => {
  const { changed, added, removed } = JSON.parse(
    zonetime("diff", writeFiles({ a: "Z Asia/Tokyo 10 - A" })("a"), "--from", "2000", "--json").output,
  );
  expect([changed, added, removed.includes("Europe/Paris")]).toMatchObject([
    [{ id: "Asia/Tokyo", differences: [{ change: 3600 }] }],
    [],
    true,
  ]);
});

test("from 2026c to 2026f, three zones move in 2026 and 2027", () => {
  const releases = ["tzdata2026c.tar.gz", "tzdata2026f.zi.gz"].map(fixturePath);
  const { changed } = JSON.parse(zonetime("diff", ...releases, "--from", "2026", "--to", "2027", "--json").output);
  // These are the instants at which zdump has 2026c fall back.
  expect(changed.map(({ id, differences: [{ from, change }] }) => [id, from, change])).toEqual([
    ["America/Havana", "2026-11-01T05:00:00.000Z", 3600],
    ["America/Inuvik", "2026-11-01T08:00:00.000Z", 3600],
    ["America/Winnipeg", "2026-11-01T07:00:00.000Z", 3600],
  ]);
});

test("years out of order, and too many differences, are refused", () => {
  expect(diff(OLD, NEW, "--from", "2001", "--to", "2000")).toEqual(refusal(/--to 2000 is before --from 2001/));
  for (const option of ["--from", "--to"]) {
    expect(diff(OLD, NEW, option, "soon")).toEqual(refusal(new RegExp(`${option} must be a year`)));
  }
  expect(diff(`${SUMMERS}Z A 0 X A\nZ B 0 X B`, "Z A 5 - A\nZ B 5 - B", "--to", "52000")).toEqual(
    refusal(/over 200000 differences/),
  );
});
