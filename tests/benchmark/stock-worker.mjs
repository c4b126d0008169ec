// The baseline: Pyodide as its manual starts it, importing calc from source.
import { loadPyodide } from "./pyodide.mjs";

const file = async (name) => (await fetch(name)).arrayBuffer();

const started = Promise.all([loadPyodide(), file("calc.zip"), file("catalog.json")]).then(
  ([pyodide, calc, catalog]) => {
    pyodide.unpackArchive(calc, "zip");
    pyodide.FS.writeFile("/catalog.json", new Uint8Array(catalog));
    return pyodide.runPython('from calc import browser; browser.start("/catalog.json"); browser.handle');
  },
);

self.onmessage = async ({ data }) => self.postMessage({ reply: (await started)(data.request) });
