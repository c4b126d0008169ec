// Gets the pieces of the Python runtime, still gzipped. The worker has no origin and cannot fetch them.
import { isOfflineCopy, loadScript, siteUrl } from "./site.js";

const STALL_SECONDS = 30;

/**
 * @param {string} path of the piece in the online site
 * @returns {Promise<Piece>}
 */
export async function loadPiece(path) {
  if (!isOfflineCopy) return download(siteUrl(path), { what: "The calculator" });
  try {
    const script = await loadScript(path.replace(/\.bin$/, ".js"));
    return /** @type {HTMLScriptElement & {payload: string}} */ (script).payload;
  } catch {
    throw new Error("A file of the calculator is missing. Unpack the whole zip, then open index.html there.");
  }
}

/**
 * Waits as long as bytes keep coming, however slowly. An error's message is written for the reader.
 * @param {string} url
 * @param {{what: string, onProgress?: (bytes: number) => void, cache?: RequestCache}} options
 */
export async function download(url, { what, onProgress, cache }) {
  const stalled = new AbortController();
  let timer = 0;
  const expectMore = () => {
    clearTimeout(timer);
    timer = setTimeout(() => stalled.abort(), STALL_SECONDS * 1000);
  };
  let response;
  try {
    expectMore();
    response = await fetch(url, { signal: stalled.signal, cache });
    if (response.ok && response.body) {
      const reader = response.body.getReader();
      const chunks = [];
      let received = 0;
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        chunks.push(chunk.value);
        received += chunk.value.length;
        onProgress?.(received);
        expectMore();
      }
      return new Blob(chunks);
    }
  } catch {
    throw new Error(`${what} could not be downloaded. Check your connection and try again.`);
  } finally {
    clearTimeout(timer);
  }
  throw new Error(`${what} was not delivered by the server (error ${response.status}). Reload the page.`);
}
