// The page's side of the one worker that runs `calc`.
import { loadPiece } from "./pieces.js";

const PATIENCE_SECONDS = 60;

/** A running worker and the requests it still owes a reply, oldest first. */
class Python {
  /** @type {{resolve: (reply: string) => void, reject: (error: Error) => void}[]} */
  #waiting = [];
  #timer = 0;
  #downloaded = false;
  // From file://, a module worker at a data: address is the one kind that every browser starts.
  #worker = new window.NativeWorker(`data:text/javascript,${encodeURIComponent(BUILD.worker)}`, {
    type: "module",
  });
  failed = false;

  constructor() {
    this.#worker.onmessage = (event) => this.#receive(event.data);
    this.#worker.onerror = () => this.#fail(new Error("This browser could not start the calculator."));
    const deliveries = Object.entries(BUILD.runtime).map(async ([piece, path]) => {
      this.#worker.postMessage({ piece, content: await loadPiece(path) });
    });
    Promise.all(deliveries).then(
      () => {
        this.#downloaded = true;
        this.#watch();
      },
      (error) => this.#fail(error),
    );
  }

  /**
   * @param {string} request
   * @returns {Promise<string>}
   */
  ask(request) {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#worker.postMessage({ request });
      if (this.#waiting.length === 1) this.#watch();
    });
  }

  /** @param {{reply?: string, error?: string, fatal?: string}} message */
  #receive({ reply, error, fatal }) {
    if (fatal !== undefined) {
      console.error(fatal);
      this.#fail(new Error("The calculator could not run. Try again, or reload the page."));
      return;
    }
    const caller = this.#waiting.shift();
    this.#watch();
    if (reply !== undefined) {
      caller?.resolve(reply);
    } else {
      console.error(error);
      caller?.reject(new Error("The calculator met an error of its own with these inputs."));
    }
  }

  /** Gives the worker a fresh allowance of time for the oldest request. */
  #watch() {
    clearTimeout(this.#timer);
    if (!this.#downloaded || this.#waiting.length === 0) return;
    const tooLong = new Error(`The calculator gave no answer within ${PATIENCE_SECONDS} seconds.`);
    this.#timer = setTimeout(() => this.#fail(tooLong), PATIENCE_SECONDS * 1000);
  }

  /** @param {Error} error */
  #fail(error) {
    this.failed = true;
    clearTimeout(this.#timer);
    this.#worker.terminate();
    for (const caller of this.#waiting.splice(0)) caller.reject(error);
  }
}

/** @type {Python | undefined} */
let python;

/**
 * Passes a request to `calc.browser.handle`. The first call starts Python, and so does the first call after a
 * failure. Replies come in the order of the calls; an error's message is written for the reader.
 * @param {object} request
 * @returns {Promise<any>}
 */
export async function callPython(request) {
  if (!python || python.failed) python = new Python();
  return JSON.parse(await python.ask(JSON.stringify(request)));
}

// For the browser's console, the parity test and the benchmark.
window.driveline = { callPython };
