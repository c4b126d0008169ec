/** The finder: it filters the catalogue as the reader types, without Python. */

import { settleAddress } from "../address.js";
import { all, make, one, saveFile, target } from "../dom.js";
import { UNITS_CHANGED } from "../units.js";
import { loadCodes, loadData, readCode } from "./codes.js";
import { Controls } from "./controls.js";
import { csvText } from "./csv.js";
import { commonestRating, filter, sorted } from "./query.js";
import { comparison, listRow, markRemarks } from "./tables.js";

const ROWS_AT_A_TIME = 50;
const MOST_COMPARED = 4;
const WIDE_SCREEN = "(min-width: 45em)";

const counted = (/** @type {number} */ count) => `${count} ${count === 1 ? "part" : "parts"}`;

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} pageLeft
 */
export async function mountFinder(root, pageLeft) {
  one(root, "form").addEventListener("submit", (event) => event.preventDefault());
  if (matchMedia(WIDE_SCREEN).matches) one(root, "details").setAttribute("open", "");
  let loaded;
  try {
    loaded = await Promise.all([loadData(root.dataset.finder ?? ""), loadCodes()]);
  } catch {
    const retry = Object.assign(make("button", "button", "Try again"), {
      onclick: () => mountFinder(root, pageLeft),
    });
    one(root, ".finder__count").replaceChildren("The list of parts could not be loaded. ", retry);
    root.dataset.state = "error";
    return;
  }
  if (!pageLeft.aborted && root.dataset.state !== "ready") new Finder(root, ...loaded, pageLeft);
}

class Finder {
  /**
   * @param {HTMLElement} root
   * @param {import("./types.js").FinderData} data
   * @param {import("./types.js").CodeEntry[]} codes
   * @param {AbortSignal} signal
   */
  constructor(root, data, codes, signal) {
    this.root = root;
    this.data = data;
    this.codes = codes;
    this.byId = new Map(data.parts.map((part) => [part.record.id, part]));
    this.controls = new Controls(root);
    this.state = this.controls.state;
    this.rows = one(root, ".finder__list tbody");
    /** @type {import("./types.js").Part[]} */
    this.found = [];
    /** @type {Map<string, number>} The length in the typed code, by the page of each part that it names. */
    this.coded = new Map();

    root.addEventListener("input", (event) => this.changed(event.target));
    root.addEventListener("click", (event) => this.clicked(event));
    one(root, "[name=q]").addEventListener("keydown", ({ key }) => {
      if (key === "Enter" && this.found.length === 1) one(this.rows, "a").click();
    });
    document.addEventListener(UNITS_CHANGED, () => this.unitsChanged(), { signal });
    const { pathname } = location;
    window.addEventListener("hashchange", () => location.pathname === pathname && this.restore(), { signal });
    this.restore();
    root.dataset.state = "ready";
  }

  restore() {
    let warning = this.controls.restore();
    if (warning === null) this.state.texts.view = "";
    const known = this.state.compare.filter((id) => this.byId.has(id)).slice(0, MOST_COMPARED);
    if (known.length < this.state.compare.length)
      warning = `${warning} Not all of the link's parts can be compared.`;
    this.state.compare = known;
    if (this.state.texts.rating || Object.keys(this.state.limits).length) {
      one(this.root, "details").setAttribute("open", "");
    }
    this.search(warning ?? "");
  }

  unitsChanged() {
    const shown = this.rows.childElementCount;
    this.controls.showLimits();
    this.rows.replaceChildren();
    this.showRows(shown);
  }

  /** @param {EventTarget | null} control */
  changed(control) {
    if (!(control instanceof HTMLInputElement || control instanceof HTMLSelectElement)) return;
    if (control instanceof HTMLInputElement && control.type === "checkbox") {
      const others = this.state.compare.filter((id) => id !== control.value);
      this.state.compare = control.checked ? [...others, control.value] : others;
      this.showChosen();
    } else {
      this.controls.take(control);
      if (control.name === "rating" && !control.value) this.dropTorque();
      this.search();
    }
    this.controls.save();
  }

  dropTorque() {
    delete this.state.limits.torque;
    this.controls.showLimits();
    if (this.state.texts.sort.endsWith("torque")) this.controls.set("sort", "");
  }

  /** @param {Event} event */
  clicked(event) {
    const { sort, action } = target(event, "button")?.dataset ?? {};
    const parts = this.isComparing ? this.chosen : this.found;
    if (action === "csv") saveFile("parts.csv", csvText(this.data, parts), "text/csv");
    else if (action === "json") {
      const records = parts.map((part) => part.record);
      saveFile("parts.json", JSON.stringify(records, null, 2), "application/json");
    } else if (action === "more") {
      const shown = this.rows.childElementCount;
      this.showRows(ROWS_AT_A_TIME);
      one(this.rows.children[shown], "a").focus({ preventScroll: true });
    } else if (action === "compare" || action === "back") this.switchView(action === "compare");
    else if (action === "untick") {
      // The button goes with its tray.
      (all(this.rows, ":checked")[0] ?? one(this.root, "[name=q]")).focus({ preventScroll: true });
      this.state.compare = [];
      this.showChosen();
      this.controls.save();
    } else if (sort || action === "clear") {
      if (sort) this.controls.set("sort", this.state.texts.sort === sort ? `-${sort}` : sort);
      else this.controls.clear();
      this.search();
      this.controls.save();
    }
  }

  /** @param {boolean} toComparison */
  switchView(toComparison) {
    this.state.texts.view = toComparison ? "compare" : "";
    this.showChosen();
    history.pushState(history.state, ""); // So that Back returns to the other view.
    this.controls.save();
    settleAddress();
    window.scrollTo(0, 0);
    one(this.root, `[data-action=${toComparison ? "back" : "compare"}]`).focus({ preventScroll: true });
  }

  get chosen() {
    return this.state.compare.flatMap((id) => this.byId.get(id) ?? []);
  }

  get isComparing() {
    return this.state.texts.view === "compare" && this.state.compare.length > 1;
  }

  /** @param {string} warning */
  search(warning = "") {
    const { state, data } = this;
    const matches = readCode(this.codes, state.texts.q);
    this.coded = new Map(matches.map(({ entry, length }) => [entry.path, length]));
    if (!state.texts.rating && ("torque" in state.limits || state.texts.sort.endsWith("torque"))) {
      // Torques are compared under one rating only, so one is chosen, in plain view.
      const { found } = filter(data.parts, { ...state, limits: {} }, this.coded);
      this.controls.set("rating", commonestRating(found) || commonestRating(data.parts));
    }
    const { found, unstated } = filter(data.parts, state, this.coded);
    this.found = sorted(found, state);

    const lacking = state.texts.rating
      ? "this torque rating or another value asked for"
      : "a value asked for";
    const notice = one(this.root, ".finder__notice");
    notice.textContent =
      `${warning} ${unstated ? `Left out for lack of ${lacking}: ${counted(unstated)}.` : ""}`.trim();
    notice.hidden = !notice.textContent;
    one(this.root, ".finder__count").textContent = found.length ? counted(found.length) : "No part matches";
    one(this.root, ".finder__list").hidden = !found.length;
    for (const button of all(this.root, "[data-sort]")) {
      const orders = { [`${button.dataset.sort}`]: "ascending", [`-${button.dataset.sort}`]: "descending" };
      if (button.parentElement) button.parentElement.ariaSort = orders[state.texts.sort] ?? null;
    }
    this.rows.replaceChildren();
    this.showRows(ROWS_AT_A_TIME);
  }

  /** @param {number} count How many to add. */
  showRows(count) {
    const shown = this.rows.childElementCount;
    const next = this.found.slice(shown, shown + count);
    this.rows.append(
      ...next.map((part) => listRow(this.data, part, this.state, this.coded.get(part.path) ?? 0)),
    );
    const left = this.found.length - shown - next.length;
    const more = one(this.root, "[data-action=more]");
    more.hidden = !left;
    more.textContent = `Show ${Math.min(left, ROWS_AT_A_TIME)} more of ${left}`;
    this.showChosen();
  }

  showChosen() {
    const { root, chosen, isComparing } = this;
    const isFull = chosen.length === MOST_COMPARED;
    for (const box of /** @type {HTMLInputElement[]} */ (all(this.rows, "[type=checkbox]"))) {
      box.checked = this.state.compare.includes(box.value);
      box.disabled = isFull && !box.checked;
    }
    const advice = chosen.length === 1 ? ". Tick up to three more." : isFull ? ". Four is the most." : "";
    one(root, ".finder__tray").hidden = !chosen.length;
    one(root, ".finder__chosen").textContent = chosen.map((part) => part.name).join(", ") + advice;
    one(root, "[data-action=compare]").toggleAttribute("disabled", chosen.length < 2);
    if (!isComparing) this.state.texts.view = "";
    one(root, "[data-view=list]").hidden = isComparing;
    one(root, "[data-view=compare]").hidden = !isComparing;
    one(root, ".finder__comparison").replaceChildren(...(isComparing ? comparison(this.data, chosen) : []));
    one(root, ".finder__marks").replaceChildren(...(isComparing ? markRemarks(this.data, chosen) : []));
  }
}
