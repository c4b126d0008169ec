// A snapshot of a started Python spares a later start most of its work. The offline copy ships one; online,
// the browser makes its own and keeps it. Any of this may fail, and Python then starts in the ordinary way.
import { loadPiece } from "./pieces.js";
import { isOfflineCopy, siteUrl } from "./site.js";

const STORE = `driveline-snapshot ${siteUrl("")}`;
const ADDRESS = siteUrl(BUILD.runtime.snapshot);

/** @returns {Promise<Loader | undefined>} how to load the snapshot, if there is one */
export async function findSnapshot() {
  if (isOfflineCopy) return loadPiece;
  const kept = await withStorage(() => caches.match(ADDRESS, { cacheName: STORE }));
  // As a Blob, which the worker reads while this thread is busy laying out the page.
  return kept && (async (_, onChunk) => onChunk(await kept.blob()));
}

/** @param {ArrayBuffer} snapshot */
export async function keepSnapshot(snapshot) {
  await forgetSnapshot(); // That of an earlier build.
  await withStorage(async () => (await caches.open(STORE)).put(ADDRESS, new Response(snapshot)));
}

export function forgetSnapshot() {
  return withStorage(() => caches.delete(STORE));
}

/**
 * Storage may be blocked or full, and plain HTTP has none.
 * @template T
 * @param {() => Promise<T>} use
 */
async function withStorage(use) {
  try {
    return await use();
  } catch {
    return undefined;
  }
}
