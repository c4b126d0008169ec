/** The rows of the list, and the comparison. */

import { make } from "../dom.js";
import { partLink, shownValue, worded } from "./elements.js";
import { fieldOf } from "./query.js";

/** @typedef {import("./types.js").Part} Part */
/** @typedef {import("./types.js").FinderData} FinderData */

const FIGURES = { torque: "Torque", angle: "Angle", speed: "Speed", swing: "Swing Ø", length: "Length" };
const FIRST_GROUPS = ["Torque ratings", "Angle and speed", "Lengths"];

/**
 * @param {FinderData} data
 * @param {Part} part
 * @param {string} field
 */
function columnOf(data, part, field) {
  return data.columns[data.families[part.record.family][field]];
}

/**
 * Every column that any of the parts fills, and the parts that fill it.
 * @param {FinderData} data
 * @param {Part[]} parts
 */
export function columnsOf(data, parts) {
  /** @type {Map<import("./types.js").Column, Set<Part>>} */
  const filled = new Map();
  for (const part of parts) {
    for (const field of Object.keys(part.record.values)) {
      const column = columnOf(data, part, field);
      filled.set(column, (filled.get(column) ?? new Set()).add(part));
    }
  }
  return filled;
}

/**
 * @param {FinderData} data
 * @param {Part} part
 * @param {import("./types.js").State} state
 * @param {number} length in mm, for the calculator on its page
 */
export function listRow(data, part, { texts }, length) {
  const box = Object.assign(make("input", ""), { type: "checkbox", value: part.record.id });
  box.ariaLabel = `Compare ${part.name}`;
  const figures = Object.entries(FIGURES).map(([key, label]) => {
    const field = fieldOf(part, key, texts.rating || part.rating);
    const isGiven = field in part.record.values;
    const cell = make(
      "td",
      isGiven ? "number" : "number is-empty",
      make("span", "", ...shownValue(part, field)),
    );
    cell.dataset.label = key === "torque" && isGiven ? columnOf(data, part, field).label : label;
    cell.dataset.figure = key;
    const remark = isGiven && remarkOn(data, part, field, key, texts.flange);
    if (remark) cell.append(make("small", "", remark));
    return cell;
  });
  const name = make("td", "", partLink(part, length), make("small", "", part.record.title));
  return make("tr", "", make("td", "", make("label", "", box)), name, ...figures);
}

/**
 * What a figure is, where its heading does not say it all.
 * @param {FinderData} data
 * @param {Part} part
 * @param {string} field
 * @param {string} key
 * @param {string} flange
 */
function remarkOn(data, part, field, key, flange) {
  if (key === "torque" || field === "joint_diameter") return columnOf(data, part, field).label;
  if (key === "length") {
    const longest = part.texts.length_max;
    return field === "length" ? "One length only" : longest && `Up to ${worded(longest)}`;
  }
  const withFlange = key === "angle" && part.flanges[flange];
  return withFlange && withFlange !== part.record.values.angle_max ? `${withFlange}° with this flange` : "";
}

/**
 * @param {FinderData} data
 * @param {Part[]} parts
 */
export function comparison(data, parts) {
  const heading = (/** @type {string} */ scope, /** @type {(Node | string)[]} */ ...content) =>
    Object.assign(make("th", "", ...content), { scope });
  const names = parts.map((part) => heading("col", partLink(part), make("small", "", part.record.title)));
  /** @type {Map<string, HTMLElement[]>} */
  const groups = new Map(FIRST_GROUPS.map((group) => [group, []]));
  for (const [column, fillers] of columnsOf(data, parts)) {
    const cells = parts.map((part) =>
      make("td", "", ...(fillers.has(part) ? shownValue(part, column.name) : ["–"])),
    );
    const differs = cells.some((cell) => cell.lastChild?.textContent !== cells[0].lastChild?.textContent);
    const row = make("tr", differs ? "differs" : "", heading("row", column.label), ...cells);
    groups.set(column.group, [...(groups.get(column.group) ?? []), row]);
  }
  const bodies = [...groups]
    .filter(([, rows]) => rows.length)
    .map(([group, rows]) => {
      const title = Object.assign(heading("rowgroup", group), { colSpan: parts.length + 1 });
      return make("tbody", "", make("tr", "", title), ...rows);
    });
  return [make("thead", "", make("tr", "", make("td", ""), ...names)), ...bodies];
}

/**
 * @param {FinderData} data
 * @param {Part[]} parts
 */
export function markRemarks(data, parts) {
  return parts.flatMap((part) =>
    Object.entries(part.marks).map(([field, text]) => {
      const lead = make("strong", "", `${part.name}, ${columnOf(data, part, field).label}: `);
      return make("p", "remark remark--doubt", lead, worded(text));
    }),
  );
}
