/** A part's name and values, as the finder shows them. */

import { make } from "../dom.js";
import { siteUnits } from "../units.js";
import { partUrl } from "./codes.js";

/** @param {import("./types.js").Wordings} wordings */
export function worded(wordings) {
  return typeof wordings === "string" ? wordings : wordings[siteUnits() === "us" ? 1 : 0];
}

/**
 * @param {import("./types.js").Part} part
 * @param {number} length in mm, for its calculator
 */
export function partLink(part, length = 0) {
  return Object.assign(make("a", "", part.name), { href: partUrl(part.path, length) });
}

/**
 * A part's value with the sign of any mark on it, or a dash.
 * @param {import("./types.js").Part} part
 * @param {string} field
 * @returns {(Node | string)[]}
 */
export function shownValue(part, field) {
  const text = Object.hasOwn(part.texts, field) ? worded(part.texts[field]) : "–";
  const mark = part.record.marks.find((own) => own.field === field);
  if (!mark) return [text];
  const sign = make("a", "mark-sign", mark.status === "doubtful" ? "?" : "*");
  const reason = worded(part.marks[field]);
  return [
    Object.assign(sign, { href: `${partUrl(part.path)}#marks`, title: reason, ariaLabel: reason }),
    text,
  ];
}
