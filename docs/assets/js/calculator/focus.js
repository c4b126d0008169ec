/** Keeps the keyboard's place when the markup under it is replaced. */

import { all } from "../dom.js";

const CONTROLS = "a[href], button, summary, [tabindex]";

/**
 * What a control is known by from one answer to the next.
 * @param {HTMLElement} control
 */
function identity(control) {
  const section = control.closest("details")?.dataset.key;
  return [section, control.tagName, control.dataset.apply, control.getAttribute("href")].join("|");
}

/**
 * Run `replace`. A focus within `area` goes to the same control afterwards, or to `area` if that is gone.
 * @param {HTMLElement} area
 * @param {() => void} replace
 */
export function keepingFocus(area, replace) {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLElement) || focused === area || !area.contains(focused)) return replace();
  const wanted = identity(focused);
  const alike = () => all(area, CONTROLS).filter((control) => identity(control) === wanted);
  const place = alike().indexOf(focused);
  replace();
  const successor = alike()[place];
  successor?.focus({ preventScroll: true });
  if (document.activeElement !== successor) area.focus({ preventScroll: true });
}
