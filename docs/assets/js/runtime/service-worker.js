// Serves the kept copy of the site whenever the network does not answer. It is installed only when a reader
// asks to keep the site (keep.js). The build puts the library fflate in front of this script.
import { keptCopy } from "./kept-copy.js";

const scope = /** @type {any} */ (self);
const root = /** @type {string} */ (scope.registration.scope);
const NETWORK_PATIENCE_MS = 4000;
/** @type {Record<string, string>} */
const TYPES = {
  css: "text/css",
  html: "text/html; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  json: "application/json",
  svg: "image/svg+xml",
};

/** @type {{keptAt: string | null, bytes: Promise<ArrayBuffer>} | undefined} */
let opened;

scope.addEventListener("install", () => scope.skipWaiting());
scope.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(scope.clients.claim()));
scope.addEventListener("fetch", (/** @type {any} */ event) => {
  const { url, method } = event.request;
  if (method === "GET" && url.startsWith(root) && !url.endsWith(".zip"))
    event.respondWith(respond(event.request));
});

/** @param {Request} request */
async function respond(request) {
  const network = fetch(request);
  /** @type {Promise<undefined>} */
  const tooSlow = new Promise((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS));
  const response = await Promise.race([network.catch(() => undefined), tooSlow]);
  if (response && response.status < 400) return response;
  return (await fromKeptCopy(new URL(request.url))) ?? network;
}

/** @param {URL} url */
async function fromKeptCopy(url) {
  const path = decodeURIComponent((url.origin + url.pathname).slice(root.length)).replace(
    /(^|\/)$/,
    "$1index.html",
  );
  if (path.endsWith(".bin")) {
    // A page that came from the network asks for a piece of the runtime, which the zip holds as a script.
    const script = await unpack(path.replace(/bin$/, "js"));
    return script && fetch(`data:;base64,${new TextDecoder().decode(script).split('"')[1]}`);
  }
  const type = TYPES[path.slice(path.lastIndexOf(".") + 1)] ?? "application/octet-stream";
  const content = await unpack(path);
  return content && new Response(content, { headers: { "Content-Type": type } });
}

/**
 * @param {string} path
 * @returns {Promise<Uint8Array<ArrayBuffer> | undefined>}
 */
async function unpack(path) {
  const { cacheName, url } = keptCopy(root);
  const kept = await caches.match(url, { cacheName });
  if (!kept) return undefined;
  const keptAt = kept.headers.get("Kept-At");
  if (!opened || opened.keptAt !== keptAt) opened = { keptAt, bytes: kept.arrayBuffer() };
  const name = `driveline-handbook/${path}`;
  const filter = (/** @type {{name: string}} */ file) => file.name === name;
  return scope.fflate.unzipSync(new Uint8Array(await opened.bytes), { filter })[name];
}
