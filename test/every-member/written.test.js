import { beforeEach, expect, test } from "vitest";
import { resetSettings, watch } from "./watch.js";
import { WRITTEN } from "./written/all.js";

beforeEach(() => resetSettings());

// Methods are watched, so that an expectation cannot claim one that it never calls.
test.each(WRITTEN.map(({ ids, check }) => [ids.join(", "), ids, check]))("%s", (_, ids, check) => {
  const spies = ids.flatMap(watch);
  expect.hasAssertions();
  check();
  if (spies.length) expect(spies.filter(([, spy]) => spy.mock.calls.length === 0).map(([id]) => id)).toEqual([]);
});
