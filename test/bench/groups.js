// A group's folder has its rows in group.js, and one file of operations for each library.
//
// `makeTasks(library, rows, scenario)` gives a task for each row, or null where the library lacks the operation.
// `read(operation(input))` is what is timed, over the task's `inputs`. `answer(input)` must be the same in every library.
// A task that needs a new process has `measure()` in place of an operation, which gives its nanoseconds.
// A row in which some library takes very long has `rounds`, the most samples to take of it in each process.

import calendars from "./calendars/group.js";
import chartjs from "./chartjs/group.js";
import commands from "./commands/group.js";
import everyday from "./everyday/group.js";
import intervalSets from "./interval-sets/group.js";
import jobs from "./jobs/group.js";
import luxonZone from "./luxon-zone/group.js";
import mui from "./mui/group.js";
import recurrences from "./recurrences/group.js";
import workingTime from "./working-time/group.js";
import zoneBlocks from "./zone-blocks/group.js";
import zoneMath from "./zone-math/group.js";
import zoneSearch from "./zone-search/group.js";

export const GROUPS = {
  jobs,
  "zone-math": zoneMath,
  everyday,
  "interval-sets": intervalSets,
  recurrences,
  calendars,
  "working-time": workingTime,
  "zone-blocks": zoneBlocks,
  "luxon-zone": luxonZone,
  chartjs,
  mui,
  "zone-search": zoneSearch,
  commands,
};
