import { createElement, Fragment } from "react";
import { DateTime } from "../time.js";
import Tomorrow from "./tomorrow.js";

export const dynamic = "force-dynamic";

export default function Page() {
  const start = new DateTime(0);
  return createElement(
    Fragment,
    null,
    createElement("p", null, start.getZone().getID()),
    createElement(Tomorrow, { start: start.toJSON() }),
  );
}
