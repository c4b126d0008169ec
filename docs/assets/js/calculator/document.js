/** Shows a printable document, such as a report, in place of the page. */

import { all, make, one } from "../dom.js";
import { typeset } from "./display.js";

/**
 * @param {string} html Made by `calc.render`.
 * @param {AbortSignal} pageLeft
 */
export async function showDocument(html, pageLeft) {
  document.querySelector(".document")?.remove();
  const { activeElement, documentElement } = document;
  const scrolled = window.scrollY;
  const viewer = make("div", "document md-typeset");
  viewer.role = "main";
  viewer.dataset.mdColorScheme = "default";
  viewer.innerHTML = `<div class="toolbar">
    <button type="button" class="button button--main" data-print>Print or save as PDF</button>
    <button type="button" class="button" data-close>Back to the calculator</button>
    </div><article>${html}</article>`;
  document.body.append(viewer);
  await typeset(all(viewer, ".tex"));
  documentElement.classList.add("shows-document");
  window.scrollTo(0, 0);

  const remove = () => {
    viewer.remove();
    documentElement.classList.remove("shows-document");
  };
  const close = () => {
    remove();
    window.scrollTo(0, scrolled);
    if (activeElement instanceof HTMLElement) activeElement.focus({ preventScroll: true });
  };
  pageLeft.addEventListener("abort", remove);
  one(viewer, "[data-close]").addEventListener("click", close);
  viewer.addEventListener("keydown", (event) => event.key === "Escape" && close());
  one(viewer, "[data-print]").addEventListener("click", () => window.print());
  one(viewer, "[data-print]").focus();
}
