import { loadScript } from "./site.js";

/** @type {Promise<Katex> | undefined} */
let loading;

/**
 * KaTeX, fetched on first use. Formulas that are known when the site is built do not need it.
 * @returns {Promise<Katex>}
 */
export function loadKatex() {
  loading ??= loadScript(BUILD.katex).then(
    () => window.katex,
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}
