// The script in <head>. On a page with a calculator, Python starts while the rest is still loading.
import { startAtFirstScreen } from "./first-screen.js";
import { callPython, startPython } from "./python-link.js";
import "./theme-guards.js";

window.driveline = { callPython };
if (document.currentScript?.hasAttribute("data-starts-python")) startPython();
startAtFirstScreen();
