/** The metric/US switch. Pages hold their figures in both systems, and the style sheet shows one. */

import { all, target } from "./dom.js";
import { remember } from "./storage.js";

/** @typedef {"metric" | "us"} System */

export const UNITS_CHANGED = "driveline:units";

/** @returns {System} */
export function siteUnits() {
  return document.documentElement.dataset.units === "us" ? "us" : "metric";
}

function showSwitch() {
  for (const button of all(document, "[data-set-units]")) {
    button.setAttribute("aria-pressed", String(button.dataset.setUnits === siteUnits()));
  }
}

export function startUnitSwitch() {
  showSwitch();
  document.addEventListener("click", (event) => {
    const system = target(event, "[data-set-units]")?.dataset.setUnits;
    if (!system) return;
    document.documentElement.dataset.units = system;
    remember("localStorage", "units", system);
    showSwitch();
    document.dispatchEvent(new Event(UNITS_CHANGED));
  });
}
