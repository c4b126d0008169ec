import "./runtime/python.js";
