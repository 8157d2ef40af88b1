// date-fns has working days, but neither holidays nor hours.

import { addBusinessDays } from "date-fns";
import { digitsOf } from "./inputs.js";

const digits = (date) => digitsOf(date.getFullYear(), date.getMonth(), date.getDate());

export default {
  input: (millis) => new Date(millis),
  operations: { addWeekdays: (date, n) => digits(addBusinessDays(date, n)) },
};
