// The worker: boots Pyodide from the pieces that the page sends, then answers requests in order.
// Python's side of it is site_build/runtime/guest/worker_main.py.

const nativeFetch = self.fetch.bind(self);

/** @type {Map<string, (content: Piece) => void>} Who waits for which piece. */
const awaited = new Map();
/** @type {Map<string, Piece>} Pieces that came before anyone asked. */
const arrived = new Map();

/**
 * A piece, unpacked, with the one type that matters set here rather than by the host.
 * @param {string} name
 */
async function piece(name) {
  /** @type {Piece} */
  const content = arrived.get(name) ?? (await new Promise((resolve) => awaited.set(name, resolve)));
  arrived.delete(name);
  awaited.delete(name);
  if (content instanceof ArrayBuffer) return new Response(content);
  const packed = typeof content === "string" ? await fromBase64(content) : content;
  const headers = { "Content-Type": "application/wasm" };
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")), { headers });
}

/** @param {string} text */
async function fromBase64(text) {
  if ("fromBase64" in Uint8Array) return new Blob([Uint8Array.fromBase64(text)]);
  return (await nativeFetch(`data:;base64,${text}`)).blob();
}

/** @param {string} name */
async function bytes(name) {
  return new Uint8Array(await (await piece(name)).arrayBuffer());
}

/** @param {string} name */
async function importPiece(name) {
  return import(`data:text/javascript,${encodeURIComponent(await (await piece(name)).text())}`);
}

/** @param {Start} start */
async function boot({ fromSnapshot, makeSnapshot }) {
  const [wasm, stdlib] = [piece("wasm"), bytes("stdlib")];
  const [lock, calc, catalog] = [piece("lock"), bytes("calc"), bytes("catalog")];
  const snapshot = fromSnapshot ? bytes("snapshot") : undefined;
  // Pyodide would wait for ever if its WebAssembly did not compile, so that is done here, and early.
  const compiled = WebAssembly.compileStreaming(wasm);
  const [loader, glue] = await Promise.all([importPiece("loader"), importPiece("glue")]);
  const module = await compiled;
  WebAssembly.instantiateStreaming = async (_, imports) => ({
    module,
    instance: await WebAssembly.instantiate(module, imports),
  });
  self.fetch = async (url) => new Response(String(url).endsWith(".zip") ? await stdlib : null);

  const pyodide = await loader.loadPyodide({
    indexURL: "https://runtime.invalid/",
    createPyodideModule: glue.default,
    lockFileContents: await (await lock).text(),
    _loadSnapshot: snapshot,
    _makeSnapshot: makeSnapshot,
  });
  pyodide.FS.writeFile("/calc.zip", await calc);
  pyodide.FS.writeFile("/catalog.json", await catalog);
  if (!fromSnapshot) pyodide.runPython('import sys; sys.path.insert(0, "/calc.zip")');
  return { pyodide, answer: pyodide.pyimport("worker_main").answer };
}

/** @type {Awaited<ReturnType<typeof boot>>} */
let python;
let hasWholeLibrary = false;

/** @param {string} request */
async function reply(request) {
  try {
    const text = python.answer(request);
    if (text !== undefined) return self.postMessage({ reply: text });
  } catch (error) {
    if (!(error instanceof Error && error.name === "PythonError")) throw error;
    return self.postMessage({ error: String(error) });
  }
  self.postMessage({ wants: "library" });
  python.pyodide.FS.writeFile("/library.zip", await bytes("library"));
  hasWholeLibrary = true;
  await reply(request);
}

function sendSnapshot() {
  if (hasWholeLibrary) return; // The snapshot would refer to a file that the next start lacks.
  try {
    const { buffer } = python.pyodide.makeMemorySnapshot();
    self.postMessage({ snapshot: buffer }, { transfer: [buffer] });
  } catch {
    // A private API of Pyodide. Without it the next visit starts in the ordinary way.
  }
}

/** @param {{start?: Start, request?: string}} task */
async function perform({ start, request }) {
  if (start) python = await boot(start);
  else if (request !== undefined) await reply(request);
  else sendSnapshot();
}

/** @param {unknown} error */
function giveUp(error) {
  self.postMessage({ fatal: String(error) });
}

let queue = Promise.resolve();

self.onmessage = ({ data }) => {
  if (data.piece) {
    arrived.set(data.piece, data.content);
    awaited.get(data.piece)?.(data.content);
  } else {
    queue = queue.then(() => perform(data)).catch(giveUp);
  }
};
// A damaged piece may be found while the start is waiting for another.
self.onunhandledrejection = (event) => {
  event.preventDefault();
  giveUp(event.reason);
};
