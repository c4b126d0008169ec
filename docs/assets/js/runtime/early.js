// Runs in <head>, before the theme's scripts, and smooths over what would trip them.

// On file:// the search shim replaces Worker with an iframe, in which Python would freeze the page.
window.NativeWorker = Worker;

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

// The theme asks for a sitemap that we do not use, and from file:// the request is an error.
window.XMLHttpRequest = class extends XMLHttpRequest {
  /**
   * @param {string} method
   * @param {string | URL} url
   */
  open(method, url) {
    super.open(method, String(url).endsWith("/sitemap.xml") ? "data:text/xml,<urlset/>" : url);
  }
};
