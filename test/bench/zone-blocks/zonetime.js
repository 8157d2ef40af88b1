import { DateTimeZone, VTimeZone, ZoneCatalog } from "../../helpers/built-package.js";

export default {
  allIDs: ZoneCatalog.getIDs(),
  input: (id, fromYear, toYear) => ({
    zone: DateTimeZone.forID(id),
    fromYear,
    range: [Date.UTC(fromYear, 0), Date.UTC(toYear, 0)],
    block: VTimeZone.print(id, { fromYear }),
  }),
  operations: {
    print: ({ zone, fromYear }) => VTimeZone.print(zone, { fromYear }),
    listTransitions: ({ zone, range }) => zone.getTransitions(...range).join("\n"),
    parse: ({ block }) => VTimeZone.parse(block).getID(),
  },
};
