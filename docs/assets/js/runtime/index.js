// What the runtime does on every page, whether or not it has a calculator.
import { mountKeepButtons } from "./keep.js";
import { keepPythonAcrossPages } from "./navigation.js";

keepPythonAcrossPages();
window.document$.subscribe(mountKeepButtons);
