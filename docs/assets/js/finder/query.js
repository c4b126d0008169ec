/** Filters and sorts the parts. Values are only ever compared, in metric units. */

/** @typedef {import("./types.js").Part} Part */
/** @typedef {import("./types.js").State} State */

// A limit copied from a figure in US units, which shows five digits, must still admit that part.
const ROUNDING = 1e-4;
const collator = new Intl.Collator("en", { numeric: true });

/**
 * The column that stands under each heading of the list.
 * @param {Part} part
 * @param {string} key
 * @param {string} rating
 */
export function fieldOf({ record: { values } }, key, rating) {
  if (key === "torque") return rating;
  if (key === "length") return "length" in values ? "length" : "length_min";
  if (key === "swing") return "swing_diameter" in values ? "swing_diameter" : "joint_diameter";
  return `${key}_max`;
}

/**
 * @param {Part} part
 * @param {string} key
 * @param {State} state
 * @returns {number | undefined}
 */
function numberOf(part, key, { texts }) {
  const value =
    key === "angle" && texts.flange
      ? part.flanges[texts.flange]
      : part.record.values[fieldOf(part, key, texts.rating)];
  return typeof value === "number" ? value : undefined;
}

/**
 * @param {Part} part
 * @param {string} key
 * @param {number} value The part's own.
 * @param {number} limit
 */
function meets(part, key, value, limit) {
  if (key !== "swing" && key !== "length") return value >= limit * (1 - ROUNDING);
  if (value > limit * (1 + ROUNDING)) return false;
  const { length, length_max: longest = length } = part.record.values;
  return key === "swing" || typeof longest !== "number" || longest >= limit * (1 - ROUNDING);
}

/**
 * @param {Part[]} parts
 * @param {State} state
 * @param {Map<string, number>} coded The pages of the parts that the text names as a code.
 * @returns {{found: Part[], unstated: number}} `unstated` counts those left out only for lack of a value.
 */
export function filter(parts, state, coded) {
  const { q, kind, maker, family, flange, rating } = state.texts;
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const limits = Object.entries(state.limits);
  let unstated = 0;
  const found = parts.filter((part) => {
    const { record } = part;
    if ((kind && record.kind !== kind) || (family && record.family !== family)) return false;
    if ((maker && !record.id.startsWith(`${maker}/`)) || (flange && !Object.hasOwn(part.flanges, flange)))
      return false;
    if (coded.size ? !coded.has(part.path) : !words.every((word) => part.words.includes(word))) return false;
    let lacksValue = Boolean(rating) && !(rating in record.values);
    for (const [key, limit] of limits) {
      const value = numberOf(part, key, state);
      if (value === undefined) lacksValue = true;
      else if (!meets(part, key, value, limit)) return false;
    }
    if (lacksValue) unstated += 1;
    return !lacksValue;
  });
  return { found, unstated };
}

/**
 * Parts that lack the value come last, whichever way the order runs.
 * @param {Part[]} parts
 * @param {State} state
 */
export function sorted(parts, state) {
  const key = state.texts.sort.replace("-", "");
  const way = key === state.texts.sort ? 1 : -1;
  if (!key) return parts;
  if (key === "code") return [...parts].sort((a, b) => way * collator.compare(a.name, b.name));
  const rank = (/** @type {Part} */ part) => way * (numberOf(part, key, state) ?? way * Number.MAX_VALUE);
  return parts
    .map((part) => ({ part, rank: rank(part) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ part }) => part);
}

/**
 * The rating that most of the parts lead with, or "" if none has any.
 * @param {Part[]} parts
 */
export function commonestRating(parts) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { rating } of parts) if (rating) counts.set(rating, (counts.get(rating) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "";
}
