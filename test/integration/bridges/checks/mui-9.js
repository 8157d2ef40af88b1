import { test } from "node:test";
import { checkPickers } from "../mui-cases.js";

test("MUI X 9", (t) => checkPickers(t, 9));
