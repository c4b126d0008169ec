/** Finds parts by code, as `Catalog.read_code` does in Python, and by the start of a code. */

import { loadScript, siteUrl } from "../runtime/site.js";

/** @typedef {import("./types.js").CodeEntry} CodeEntry */
/** @typedef {{entry: CodeEntry, length: number}} Match `length` in mm is 0 unless the code ends in one. */

const SHORTEST_START = 4;

/** @type {Map<string, Promise<any>>} */
const loaded = new Map();

/**
 * The data in a script of the site. A failure is not kept, so the next call tries again.
 * @param {string} path
 */
export function loadData(path) {
  const data = loaded.get(path) ?? loadScript(path).then((script) => Reflect.get(script, "data"));
  loaded.set(path, data);
  data.catch(() => loaded.delete(path));
  return data;
}

/** @returns {Promise<CodeEntry[]>} */
export function loadCodes() {
  return loadData("parts/codes.js");
}

/**
 * The parts that the text names in full; failing that, those whose code starts with it.
 * @param {CodeEntry[]} index
 * @param {string} text
 * @returns {Match[]}
 */
export function readCode(index, text) {
  const key = text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const plain = (/** @type {CodeEntry} */ entry) => ({ entry, length: 0 });
  const named = index.filter((entry) => entry.keys.includes(key)).map(plain);
  const matches = named.length ? named : index.flatMap((entry) => readOrderCode(entry, key));
  if (matches.length) return matches;
  const couldBeCode = key.length >= SHORTEST_START && /\d/.test(key);
  const started = couldBeCode ? index.filter((entry) => entry.keys.some((own) => own.startsWith(key))) : [];
  return started.map(plain);
}

/**
 * @param {CodeEntry} entry
 * @param {string} key
 * @returns {Match[]}
 */
function readOrderCode(entry, key) {
  if (!entry.lengthDigits || !entry.keys.includes(key.slice(0, -entry.lengthDigits))) return [];
  const digits = key.slice(-entry.lengthDigits);
  return /^\d+$/.test(digits) ? [{ entry, length: entry.isShaft ? Number(digits) : 0 }] : [];
}

/**
 * The address of a part's page, with a length in mm put into its calculator.
 * @param {string} path
 * @param {number} length 0 for none
 */
export function partUrl(path, length = 0) {
  return siteUrl(path) + (length ? `#v=1&shaft=metric&shaft.length=${length}` : "");
}
