// Gets the pieces of the Python runtime, still gzipped. The worker has no origin and cannot fetch them.
import { download } from "./download.js";
import { isOfflineCopy, loadScript, siteUrl } from "./site.js";

/**
 * @param {string} name
 * @param {(chunk: Chunk) => void} onChunk
 */
export async function loadPiece(name, onChunk) {
  const path = BUILD.runtime[name];
  if (!isOfflineCopy) return download(siteUrl(path), "The calculator", onChunk);
  const script = await loadScript(path.replace(/\.bin$/, ".js")).catch(() => {
    throw new Error("A file of the calculator is missing. Unpack the whole zip, then open index.html there.");
  });
  onChunk(/** @type {HTMLScriptElement & {payload: string}} */ (script).payload);
}
