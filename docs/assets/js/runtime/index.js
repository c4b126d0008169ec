// What the runtime does on every page, whether or not it has a calculator.
import { mountKeepButtons } from "./keep.js";
import { keepPythonAcrossPages } from "./navigation.js";
import { callPython } from "./python.js";

keepPythonAcrossPages();
window.document$.subscribe(mountKeepButtons);

// For the browser's console, the parity test and the benchmark.
window.driveline = { callPython };
