import { test } from "node:test";
import { checkPickers } from "../mui-cases.js";

test("MUI X 8", (t) => checkPickers(t, 8));
