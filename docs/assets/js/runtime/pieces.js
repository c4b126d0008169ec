// Gets the pieces of the Python runtime, still gzipped. The worker has no origin and cannot fetch them.
import { isOfflineCopy, loadScript, siteUrl } from "./site.js";

const STALL_SECONDS = 30;

/**
 * @param {string} path of the piece in the online site
 * @returns {Promise<Blob | string>} its bytes, or in the offline copy their base64
 */
export async function loadPiece(path) {
  if (!isOfflineCopy) return download(siteUrl(path));
  try {
    const script = await loadScript(path.replace(/\.bin$/, ".js"));
    return /** @type {HTMLScriptElement & {payload: string}} */ (script).payload;
  } catch {
    throw new Error("A file of the calculator is missing. Unpack the whole zip, then open index.html there.");
  }
}

/** @param {string} url */
async function download(url) {
  const stalled = new AbortController();
  let timer = 0;
  const expectMore = () => {
    clearTimeout(timer);
    timer = setTimeout(() => stalled.abort(), STALL_SECONDS * 1000);
  };
  let response;
  try {
    expectMore();
    response = await fetch(url, { signal: stalled.signal });
    if (response.ok && response.body) {
      const reader = response.body.getReader();
      const chunks = [];
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        chunks.push(chunk.value);
        expectMore();
      }
      return new Blob(chunks);
    }
  } catch {
    throw new Error("The calculator could not be downloaded. Check your connection and try again.");
  } finally {
    clearTimeout(timer);
  }
  throw new Error(
    `The server did not deliver the calculator (error ${response.status}). Try again, or reload the page.`,
  );
}
