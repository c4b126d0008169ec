/**
 * The finder's state, between its form and the page's address.
 *
 * A link reads `#v=1&kind=cv-shaft&angle=15&sort=-swing&compare=ID,ID`, with numbers in metric units.
 */

import { changeFragment } from "../address.js";
import { all, one } from "../dom.js";
import { siteUnits } from "../units.js";

/** @typedef {import("./types.js").State} State */

const VERSION = "1";
const SHOWN_DIGITS = 6;
const GROUPED = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const DECIMAL = /^(\d+[.,]?\d*|[.,]\d+)$/;

const squeezed = (/** @type {string} */ text) => text.toLowerCase().replace(/[\s·]/g, "");

/**
 * A number as typed, in metric units: undefined if there is none, NaN if it cannot be read.
 * @param {HTMLInputElement} input
 */
function readNumber(input) {
  const { metricUnit = "", usUnit = "", usSize } = input.dataset;
  const text = squeezed(input.value);
  if (!text) return undefined;
  const unit = [metricUnit, usUnit].find((name) => text.endsWith(squeezed(name)));
  const digits = unit ? text.slice(0, -squeezed(unit).length) : text;
  const plain = GROUPED.test(digits) ? digits.replaceAll(",", "") : digits;
  const isUs = unit ? unit !== metricUnit : siteUnits() === "us";
  const value = DECIMAL.test(plain)
    ? Number(plain.replace(",", ".")) * (isUs ? Number(usSize) : 1)
    : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

export class Controls {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    /** @type {HTMLInputElement[]} */
    this.numbers = all(root, "input[data-us-size]");
    /** @type {(HTMLInputElement | HTMLSelectElement)[]} */
    this.texts = all(root, "input[name=q], select[name]");
    /** @type {State} */
    this.state = { texts: { view: "" }, limits: {}, compare: [] };
    for (const control of [...this.texts, ...this.numbers]) this.take(control);
  }

  /** @param {HTMLInputElement | HTMLSelectElement} control One that the reader has changed. */
  take(control) {
    if (!(control instanceof HTMLInputElement && this.numbers.includes(control))) {
      this.state.texts[control.name] = control.value;
      return;
    }
    const value = readNumber(control);
    const isFaulty = Number.isNaN(value);
    if (value === undefined || isFaulty) delete this.state.limits[control.name];
    else this.state.limits[control.name] = value;
    this.showFault(control, isFaulty);
  }

  /**
   * @param {HTMLInputElement} input
   * @param {boolean} isFaulty
   */
  showFault(input, isFaulty) {
    const units = [...new Set([input.dataset.metricUnit, input.dataset.usUnit])].join(" or ");
    input.ariaInvalid = isFaulty ? "true" : null;
    one(this.root, `#${input.id}-fault`).textContent = isFaulty
      ? `Not used: give a number of 0 or more, in ${units}.`
      : "";
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  set(name, text) {
    this.state.texts[name] = text;
    for (const control of this.texts) if (control.name === name) control.value = text;
  }

  /** Write the limits in the units in force. The state keeps them unrounded. */
  showLimits() {
    for (const input of this.numbers) {
      const limit = this.state.limits[input.name];
      const size = siteUnits() === "us" ? Number(input.dataset.usSize) : 1;
      input.value = limit === undefined ? "" : String(Number((limit / size).toPrecision(SHOWN_DIGITS)));
      this.showFault(input, false);
    }
  }

  clear() {
    for (const { name } of this.texts) this.set(name, "");
    this.state.limits = {};
    this.showLimits();
  }

  /** @returns {string | null} What the link could not bring; null if the address holds no state. */
  restore() {
    const link = new URLSearchParams(location.hash.slice(1));
    if (!link.has("v")) return null;
    this.clear();
    if (link.get("v") !== VERSION) return "This link comes from a newer site, so its filters were not read.";
    const unread = [];
    for (const control of this.texts) {
      const text = link.get(control.name) ?? "";
      const isKnown =
        !(control instanceof HTMLSelectElement) || [...control.options].some((o) => o.value === text);
      if (isKnown) this.set(control.name, text);
      else unread.push(control.name);
    }
    for (const { name } of this.numbers) {
      const text = link.get(name);
      // A torque means nothing under another rating than the one that the link names.
      const isMeant = name !== "torque" || !unread.includes("rating");
      if (text && isMeant && Number(text) >= 0 && Number.isFinite(Number(text)))
        this.state.limits[name] = Number(text);
      else if (text) unread.push(name);
    }
    this.state.texts.view = link.get("view") === "compare" ? "compare" : "";
    this.state.compare = [...new Set(link.get("compare")?.split(",").filter(Boolean))];
    this.showLimits();
    return unread.length ? `This site could not use the link's ${unread.join(" and ")}.` : "";
  }

  save() {
    const { texts, limits, compare } = this.state;
    const numbers = Object.entries(limits).map(([name, value]) => [
      name,
      String(Number(value.toPrecision(12))),
    ]);
    const pairs = [...Object.entries(texts), ...numbers, ["compare", compare.join(",")]].filter(
      ([, text]) => text,
    );
    const link = String(new URLSearchParams([["v", VERSION], ...pairs]));
    changeFragment(() => (pairs.length ? link.replaceAll("%2F", "/").replaceAll("%2C", ",") : ""));
  }
}
