// The worker: boots Pyodide from the pieces that the page sends, then answers requests in order.

const HOME = "https://runtime.invalid/";

/** @type {Map<string, {promise: Promise<Blob | string>, resolve: (content: Blob | string) => void}>} */
const deliveries = new Map();

/** @param {string} name */
function delivery(name) {
  let entry = deliveries.get(name);
  if (!entry) {
    let resolve = (/** @type {Blob | string} */ _) => {};
    const promise = new Promise((settle) => {
      resolve = settle;
    });
    entry = { promise, resolve };
    deliveries.set(name, entry);
  }
  return entry;
}

const nativeFetch = self.fetch.bind(self);

/**
 * A piece, unpacked, with a type that does not depend on the host.
 * @param {string} name
 */
async function piece(name) {
  const content = await delivery(name).promise;
  deliveries.delete(name);
  const packed = typeof content === "string" ? await (await nativeFetch(`data:;base64,${content}`)).blob() : content;
  const headers = { "Content-Type": "application/wasm" };
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")), { headers });
}

/** @param {string} name */
async function importPiece(name) {
  return import(`data:text/javascript,${encodeURIComponent(await (await piece(name)).text())}`);
}

async function boot() {
  self.fetch = (url) => piece(String(url).endsWith(".wasm") ? "wasm" : "stdlib");
  const [loader, glue] = await Promise.all([importPiece("loader"), importPiece("glue")]);
  const pyodide = await loader.loadPyodide({
    indexURL: HOME,
    createPyodideModule: glue.default,
    lockFileContents: await (await piece("lock")).text(),
  });
  pyodide.FS.writeFile("/calc.zip", new Uint8Array(await (await piece("calc")).arrayBuffer()));
  pyodide.FS.writeFile("/catalog.json", new Uint8Array(await (await piece("catalog")).arrayBuffer()));
  return pyodide.runPython(`
import sys
sys.path.insert(0, "/calc.zip")
import calc.browser
calc.browser.start("/catalog.json")
calc.browser.handle`);
}

const booted = boot();
booted.catch((error) => self.postMessage({ fatal: String(error) }));

self.onmessage = async ({ data }) => {
  if (data.piece) return delivery(data.piece).resolve(data.content);
  const handle = await booted.catch(() => undefined);
  try {
    if (handle) self.postMessage({ reply: handle(data.request) });
  } catch (error) {
    const isPythonError = error instanceof Error && error.name === "PythonError";
    self.postMessage(isPythonError ? { error: String(error) } : { fatal: String(error) });
  }
};
