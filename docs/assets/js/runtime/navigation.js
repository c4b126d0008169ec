// Follows links within the online site by swapping the page's content, so that Python keeps running.
// Material's instant navigation does the like, but only at an address that is known when the site is built.
import { layOutFirstScreenOnly } from "./first-screen.js";
import { siteUrl } from "./site.js";

const SWAPPED = ["container", "header-topic", "skip"].map((name) => `[data-md-component=${name}]`);
const PAGE_TAGS = 'link[rel="prev"], link[rel="next"], meta[name="description"]';

/** The page on show, without its #fragment. */
let shown = "";
/** @type {Map<string, number>} */
const scrollPositions = new Map();
let latest = new AbortController();

export function keepPythonAcrossPages() {
  if (location.protocol === "file:") return;
  // What stays from page to page must not depend on the address of the page.
  for (const link of document.querySelectorAll('.md-header a[href], link:not([rel="stylesheet"])')) {
    link.setAttribute("href", /** @type {HTMLAnchorElement} */ (link).href);
  }
  shown = withoutFragment(location);
  window.addEventListener("click", followLink);
  window.addEventListener("popstate", () => {
    if (withoutFragment(location) !== shown) show(new URL(location.href), false);
    else latest.abort();
  });
}

/** @param {MouseEvent} event */
function followLink(event) {
  // A calculator may have put its inputs into the address since the page was shown.
  if (shown.split("?")[0] === location.origin + location.pathname) shown = withoutFragment(location);
  const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
  if (!(link instanceof HTMLAnchorElement) || link.target || link.hasAttribute("download")) return;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const url = new URL(link.href);
  if (!url.href.startsWith(siteUrl("")) || !/(\.html|\/)$/.test(url.pathname)) return;
  if (link.href.includes("#") && withoutFragment(url) === shown) return;
  event.preventDefault();
  show(url, true);
}

/**
 * @param {URL} url
 * @param {boolean} isNew false when the reader has gone back or forward, and the address is already there
 */
async function show(url, isNew) {
  scrollPositions.set(shown, window.scrollY);
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  const next = await fetchPage(url, signal);
  if (signal.aborted) return;
  if (!next || mainScript(next) !== mainScript(document)) {
    // An error for the browser to show, or a newer build, whose pages must not meet this build's `calc`.
    return isNew ? location.assign(url) : location.reload();
  }
  if (isNew && url.href !== location.href) history.pushState(null, "", url);
  shown = withoutFragment(url);
  layOutFirstScreenOnly(isNew && !url.hash);
  swapContent(next);
  window.document$.next(document);
  window.location$.next(url);

  const target = isNew && url.hash ? elementAt(url.hash) : null;
  if (target) target.scrollIntoView();
  else window.scrollTo(0, isNew ? 0 : (scrollPositions.get(shown) ?? 0));
  // As after a real load, the keyboard and screen readers go on from the new page's start.
  const start = target ?? document.querySelector("h1");
  if (start && start.tabIndex < 0) {
    start.tabIndex = -1;
    start.style.outline = "none";
  }
  start?.focus({ preventScroll: true });
}

/**
 * @param {URL} url
 * @param {AbortSignal} signal
 */
async function fetchPage(url, signal) {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) return undefined;
    return new DOMParser().parseFromString(await response.text(), "text/html");
  } catch {
    return undefined;
  }
}

/** @param {Document} next */
function swapContent(next) {
  document.title = next.title;
  for (const tag of document.head.querySelectorAll(PAGE_TAGS)) tag.remove();
  document.head.append(...next.head.querySelectorAll(PAGE_TAGS));
  for (const selector of SWAPPED) {
    document.querySelector(selector)?.replaceWith(next.querySelector(selector) ?? "");
  }
}

/** @param {string} hash */
function elementAt(hash) {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

/** @param {Document} page */
function mainScript(page) {
  return page.getElementById("driveline-main")?.getAttribute("src")?.split("/").pop();
}

/** @param {URL | Location} url */
function withoutFragment(url) {
  return url.origin + url.pathname + url.search;
}
