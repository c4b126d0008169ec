// Usage: typeset.cjs KATEX_FOLDER. Answers each line {tex, display} with a line {html} or {error}.
const { createInterface } = require("node:readline");

const katex = require(process.argv[2]);

createInterface({ input: process.stdin }).on("line", (line) => {
  const { tex, display } = JSON.parse(line);
  let reply;
  try {
    // Not strict, so that Greek letters, ° and · may be typed as they are.
    reply = { html: katex.renderToString(tex, { displayMode: display, strict: "ignore" }) };
  } catch (error) {
    reply = { error: error.rawMessage ?? error.message };
  }
  process.stdout.write(`${JSON.stringify(reply)}\n`);
});
