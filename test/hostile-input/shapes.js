// Seeded bad input. A shape makes a text of any length, so that the same input can be tried in two sizes.

import { PIECES } from "./samples.js";

/** The parts joined by runs of pieces, which share the room that is left. */
function withRuns(parts, pieces) {
  const fixedLength = parts.join("").length;
  const run = (piece, room, fewer) =>
    piece.repeat(Math.max(0, Math.floor(room / pieces.length / piece.length) - fewer));
  return {
    fixedLength,
    /** `fewer` leaves out some pieces, for a text that no cache has seen. */
    text: (length, fewer) =>
      parts.flatMap((part, i) => [part, pieces[i] ? run(pieces[i], length - fixedLength, fewer) : ""]).join(""),
    description: parts
      .map((part, i) => JSON.stringify(part) + (pieces[i] ? ` + ${JSON.stringify(pieces[i])}* + ` : ""))
      .join(""),
  };
}

/** A long run of each piece: alone, and after the first character of each sample, with a wrong last character. */
export function runsOfPieces(samples) {
  const starts = new Set(["", ...samples.map((sample) => sample[0])]);
  return [...starts].flatMap((start) => PIECES.map((piece) => withRuns([start, "!"], [piece])));
}

/** A valid text with one or two long runs in it, and often without its end, so that a reader fails late. */
export function stretched(sample, { between, pick }) {
  const cuts = Array.from({ length: between(1, 2) }, () => between(0, sample.length)).sort((a, b) => a - b);
  const parts = [0, ...cuts].map((from, i) => sample.slice(from, cuts[i]));
  parts.push(pick([parts.pop(), "", "!"]));
  const lineAt = (cut) => sample.slice(cut, sample.indexOf("\n", cut) + 1);
  const pieces = cuts.map(
    (cut) => pick([" ", pick(PIECES), sample.slice(cut, cut + between(1, 12)), lineAt(cut)]) || " ",
  );
  return withRuns(parts, pieces);
}

/** A valid text in which a few characters are replaced, added or removed. */
export function mutated(sample, { between, pick }) {
  let text = sample;
  for (let edits = between(1, 3); edits > 0; edits--) {
    const at = between(0, text.length);
    text =
      text.slice(0, at) + pick(["", pick(PIECES), "9999999999", pick([...sample])]) + text.slice(at + between(0, 2));
  }
  return text;
}
