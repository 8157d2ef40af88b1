/** A check of some members of a class, given as `#instanceMember .staticMember new`. */
export function expectation(owner, members, check) {
  return { ids: members.split(" ").map((member) => (member === "new" ? `new ${owner}` : owner + member)), check };
}

/** The same check for each entry of a table whose keys are class names. */
export function forEachClass(table, members, check) {
  return Object.entries(table).map(([owner, row]) => expectation(owner, members, () => check(row, owner)));
}
