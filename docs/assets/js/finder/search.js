/**
 * Puts the parts that a code names at the head of the header's search results. Its own index splits a code
 * at every space, and cannot hold every length with which an order code may end.
 */

import { make } from "../dom.js";
import { loadCodes, partUrl, readCode } from "./codes.js";

const MOST_SHOWN = 8;
// The theme follows the result with the highest score on Enter.
const TOP_SCORE = 1e12;

export function startCodeSearch() {
  const input = document.querySelector("[data-md-component=search-query]");
  const results = document.querySelector("[data-md-component=search-result]");
  if (!(input instanceof HTMLInputElement) || !results) return;
  const list = make("ol", "md-search-result__list code-results");
  // Between the theme's two children, which it finds as the first and the last.
  results.firstElementChild?.after(list);

  const themeList = results.lastElementChild ?? list;
  const dropRepeats = () => {
    const pageOf = (/** @type {Element} */ item) => item.querySelector("a")?.pathname;
    const shown = new Set([...list.children].map(pageOf));
    for (const item of [...themeList.children]) if (shown.has(pageOf(item))) item.remove();
  };
  new MutationObserver(dropRepeats).observe(themeList, { childList: true });

  const update = async () => {
    if (!input.value.trim()) return list.replaceChildren();
    try {
      const matches = readCode(await loadCodes(), input.value);
      list.replaceChildren(...matches.slice(0, MOST_SHOWN).map(result));
      dropRepeats();
    } catch {
      list.replaceChildren(); // The theme's own results remain, and the next key tries again.
    }
  };
  input.addEventListener("input", update);
  input.addEventListener("focus", () => loadCodes().then(update, () => {}));
  input.form?.addEventListener("reset", () => list.replaceChildren());
  list.addEventListener("click", () => input.form?.reset());
  update();
}

/**
 * @param {import("./codes.js").Match} match
 * @param {number} place
 */
function result({ entry, length }, place) {
  const detail = length ? `${entry.title}, at the length in the code` : entry.title;
  const icon = make("div", "md-search-result__icon md-icon");
  const article = make(
    "article",
    "md-search-result__article md-typeset",
    icon,
    make("h1", "", entry.name),
    make("p", "", detail),
  );
  article.dataset.mdScore = String(TOP_SCORE - place);
  const link = Object.assign(make("a", "md-search-result__link", article), {
    href: partUrl(entry.path, length),
  });
  link.tabIndex = -1;
  return make("li", "md-search-result__item", link);
}
