"use client";

import { createElement } from "react";
import { DateTime } from "../time.js";

export default function Tomorrow({ start }) {
  return createElement("p", null, DateTime.parse(start).plusDays(1).toString());
}
