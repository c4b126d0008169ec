"""Which fonts Chromium really draws with, whatever the style sheets ask for."""

SHIPPED = {"Driveline Sans"}

# Marks one element for each way in which text is set. Formulas and code have fonts of their own.
_MARK_SAMPLES = """async (within) => {
  document.documentElement.classList.remove("first-screen-only");
  const samples = new Map();
  for (const element of document.querySelectorAll(`${within}, ${within} *`)) {
    element.removeAttribute("data-sample");
    const isField = element.matches("input[type=text], input:not([type]), select, textarea");
    if (!isField && (element.children.length || !element.textContent.trim())) continue;
    if (element.closest(".katex, var, .symbol, .sub, code, kbd") || !element.checkVisibility()) continue;
    samples.set(`${element.tagName} ${element.classList} ${getComputedStyle(element).font}`, element);
  }
  for (const element of samples.values()) element.toggleAttribute("data-sample");
  document.body.getBoundingClientRect();
  await document.fonts.ready;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}"""


def fonts_drawn(page, within="body"):
    """The names of the fonts that draw the text within this selector."""
    page.evaluate(_MARK_SAMPLES, within)
    devtools = page.context.new_cdp_session(page)
    devtools.send("DOM.enable")
    devtools.send("CSS.enable")
    root = devtools.send("DOM.getDocument")["root"]["nodeId"]
    nodes = devtools.send("DOM.querySelectorAll", {"nodeId": root, "selector": "[data-sample]"})["nodeIds"]
    found = {
        font["familyName"]
        for node in nodes
        for font in devtools.send("CSS.getPlatformFontsForNode", {"nodeId": node})["fonts"]
    }
    devtools.detach()
    return found
