import { expect, test } from "vitest";
import { closestID } from "../../src/support/spelling.js";

const NAMES = ["America/New_York", "Asia/Dubai", "Europe/Amsterdam", "Europe/Rome", "Europe/Roma", "Iran"];

test.each([
  ["america/new york", "America/New_York"],
  ["Amsterdam", "Europe/Amsterdam"],
  ["Pacific/Dubai", "Asia/Dubai"],
  ["Europe/Amsterdan", "Europe/Amsterdam"],
  ["Europe/Amsterdamse", "Europe/Amsterdam"],
  ["urope/msterdam", "Europe/Amsterdam"],
  ["uErope/Amsterdma", "Europe/Amsterdam"],
  ["Europe/Romo", undefined],
  ["Erope/Roma", "Europe/Roma"],
  ["Iraq", undefined],
  ["ran", undefined],
  ["Erop/Amsterdan", undefined],
  ["Europe/Amsterdxyz", undefined],
  ["Asia/Mumbai", undefined],
  ["sterdam", undefined],
])("%s suggests %s", (input, name) => {
  expect(closestID(input, NAMES)).toBe(name);
});
