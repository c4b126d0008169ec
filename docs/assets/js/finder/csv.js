/** The parts as a table for a spreadsheet, in the units in force. */

import { siteUnits } from "../units.js";
import { worded } from "./elements.js";
import { columnsOf } from "./tables.js";

const LEADING = /** @type {const} */ (["maker", "code", "variant", "kind", "title", "id"]);
const CONVERTED_DIGITS = 8;

/**
 * A spreadsheet runs text that starts like a formula, unless an apostrophe leads it.
 * @param {string | number} value
 */
function cell(value) {
  if (typeof value === "number") return String(value);
  const inert = /^\s*[=+\-@]|^[\t\r\n]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/**
 * @param {import("./types.js").Value} value
 * @param {import("./types.js").Column} column
 * @returns {string | number}
 */
function written(value, column) {
  if (Array.isArray(value)) return value.map((item) => written(item, column)).join(";");
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string" || siteUnits() !== "us") return value;
  return Number((value / (column.usSize ?? 1) + (column.usZero ?? 0)).toPrecision(CONVERTED_DIGITS));
}

/**
 * @param {import("./types.js").FinderData} data
 * @param {import("./types.js").Part[]} parts
 */
export function csvText(data, parts) {
  const columns = [...columnsOf(data, parts)];
  const heads = columns.map(([{ name, units }]) => (units?.[0] ? `${name} [${worded(units)}]` : name));
  const rows = parts.map((part) => [
    ...LEADING.map((key) => part.record[key]),
    ...columns.map(([column, fillers]) =>
      fillers.has(part) ? written(part.record.values[column.name], column) : "",
    ),
    Object.entries(part.marks)
      .map(([field, text]) => `${field}: ${worded(text)}`)
      .join(" "),
  ]);
  const lines = [[...LEADING, ...heads, "marks"], ...rows].map((row) => `${row.map(cell).join(",")}\r\n`);
  // Excel takes a file without the byte order mark for the local code page.
  return `\ufeff${lines.join("")}`;
}
