/**
 * Keeps a widget's state in the fragment of the page's address.
 *
 * A change of address costs the browser as much as an answer does, and Safari limits their rate. So the
 * address follows when the typing pauses, or before anything else that the reader does.
 */

import { recall, remember } from "./storage.js";

const DELAY_MS = 250;

/** @type {{from: string, to: string} | null} */
let waiting = null;
let timer = 0;

/** @param {(fragment: string) => string} rewrite Both are without their "#". */
export function changeFragment(rewrite) {
  const address = new URL(waiting?.from === location.href ? waiting.to : location.href);
  address.hash = rewrite(address.hash.slice(1));
  waiting = { from: location.href, to: address.href };
  clearTimeout(timer);
  timer = window.setTimeout(settleAddress, DELAY_MS);
  window.addEventListener("beforeunload", handOver);
}

/** Make the waiting change now, unless the reader has gone to another address. */
export function settleAddress() {
  try {
    if (waiting?.from === location.href) history.replaceState(history.state, "", waiting.to);
  } catch {} // Safari's limit; the next change catches up.
  waiting = null;
  window.removeEventListener("beforeunload", handOver); // It keeps Firefox from caching the page for Back.
}

/** A reload may come before the pause. The new page then makes the change. */
function handOver() {
  remember("sessionStorage", "address", waiting);
}

export function startAddressKeeping() {
  for (const type of ["focusout", "click"]) document.addEventListener(type, settleAddress, { capture: true });
  waiting = recall("sessionStorage", "address");
  remember("sessionStorage", "address", null);
  settleAddress();
}
