// A page that opens at its top is laid out only as far as it is in sight (90-speed.css), until the reader
// moves in it. From then on it is whole, so that anchors and remembered positions are exact.

/** @param {boolean} isOnlyFirstScreen */
export function layOutFirstScreenOnly(isOnlyFirstScreen) {
  document.documentElement.classList.toggle("first-screen-only", isOnlyFirstScreen);
}

export function startAtFirstScreen() {
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  layOutFirstScreenOnly(load?.type === "navigate" && !location.hash);
  window.addEventListener("scroll", () => window.scrollY > 0 && layOutFirstScreenOnly(false));
  window.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest('a[href*="#"]')) layOutFirstScreenOnly(false);
  });
}
