// Runs before Material's scripts, and smooths over what would trip them.

// With storage blocked, merely naming it throws, and the theme would stop half-way.
for (const name of /** @type {const} */ (["localStorage", "sessionStorage"])) {
  try {
    window[name].getItem("");
  } catch {
    /** @type {Map<string, string>} */
    const items = new Map();
    const value = {
      getItem: (/** @type {string} */ key) => items.get(key) ?? null,
      setItem: (/** @type {string} */ key, /** @type {unknown} */ item) => void items.set(key, String(item)),
      removeItem: (/** @type {string} */ key) => void items.delete(key),
    };
    Object.defineProperty(window, name, { value });
  }
}

// Material opens every <details> for printing. A calculator's shut sections may hold nothing yet.
window.addEventListener("beforeprint", () => {
  for (const section of document.querySelectorAll(".calculator details")) {
    section.classList.toggle("was-shut", !section.hasAttribute("open"));
  }
});

const SEARCH_INDEX_DELAY_MS = 5000;
const searchWanted = new Promise((resolve) => {
  document.addEventListener("focusin", ({ target }) => {
    if (target instanceof Element && target.matches("[name=query]")) resolve(undefined);
  });
  setTimeout(resolve, SEARCH_INDEX_DELAY_MS);
});

window.XMLHttpRequest = class extends XMLHttpRequest {
  #url = "";

  /**
   * Material asks for a sitemap that we do not use, and from file:// the request is an error.
   * @param {string} method
   * @param {string | URL} url
   */
  open(method, url) {
    this.#url = String(url);
    super.open(method, this.#url.endsWith("/sitemap.xml") ? "data:text/xml,<urlset/>" : url);
  }

  /**
   * Material fetches and indexes the whole site's text at once, just when Python needs line and processor.
   * @param {XMLHttpRequestBodyInit | null} [body]
   */
  send(body) {
    if (this.#url.endsWith("/search_index.json")) searchWanted.then(() => super.send(body));
    else super.send(body);
  }
};
