const STALL_SECONDS = 30;

/**
 * Waits as long as bytes keep coming, however slowly. An error's message is written for the reader.
 * @param {string} url
 * @param {string} what starts the message
 * @param {(chunk: Uint8Array<ArrayBuffer>) => void} onChunk
 * @param {RequestCache} [cache]
 */
export async function download(url, what, onChunk, cache) {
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
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        onChunk(chunk.value);
        expectMore();
      }
      return;
    }
  } catch {
    throw new Error(`${what} could not be downloaded. Check your connection and try again.`);
  } finally {
    clearTimeout(timer);
  }
  throw new Error(`${what} was not delivered by the server (error ${response.status}). Reload the page.`);
}
