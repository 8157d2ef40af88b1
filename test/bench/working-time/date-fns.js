import { addBusinessDays } from "date-fns";

const digitsOf = (date) => date.getFullYear() * 10_000 + (date.getMonth() + 1) * 100 + date.getDate();

export default {
  input: (millis) => new Date(millis),
  operations: { addWeekdays: (date, n) => digitsOf(addBusinessDays(date, n)) },
};
