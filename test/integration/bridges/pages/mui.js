/* global document, window */

import * as pickers from "@mui/x-date-pickers";
import { createElement, StrictMode, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { StartPicker } from "recipe:MUI X pickers";
import * as zonetime from "zonetime";
import { AdapterZonetime } from "zonetime/mui";
import { useMadeUpRules } from "../../../bridges/made-up-rules.js";

useMadeUpRules(zonetime);

const main = document.querySelector("main");
let root;

function render(component, props) {
  root?.unmount();
  root = createRoot(main);
  window.picked = undefined;
  flushSync(() => root.render(createElement(StrictMode, null, createElement(component, props))));
}

function Picker({ name, locale, initial, ...props }) {
  const [value, setValue] = useState(initial ? zonetime.DateTime.parse(initial) : null);
  const onChange = (picked, { validationError }) => {
    setValue(picked);
    window.picked = picked instanceof zonetime.DateTime ? picked.toJSON() : `${picked}: ${validationError}`;
  };
  const picker = createElement(pickers[name], { value, onChange, ...props });
  return createElement(pickers.LocalizationProvider, { dateAdapter: AdapterZonetime, adapterLocale: locale }, picker);
}

window.showPicker = (props) => render(Picker, props);
window.showRecipe = () => render(StartPicker, { onPick: (value) => (window.picked = value && value.toJSON()) });
