/** A table field as an editable grid. Its text area stays the field's value: a row a line, cells split by ";". */

import { all, one, target } from "../dom.js";
import { takeFile } from "./files.js";
import { TEXT_SET } from "./form.js";

export class RowsEditor {
  /**
   * @param {HTMLElement} root
   * @param {import("./calculator.js").Calculator} calculator
   */
  constructor(root, calculator) {
    this.root = root;
    this.calculator = calculator;
    this.textarea = /** @type {HTMLTextAreaElement} */ (one(root, "textarea"));
    this.body = /** @type {HTMLTableSectionElement} */ (one(root, "tbody"));
    this.report = one(root, ".rows__report");
    this.labels = all(root, "th").map((head) => head.dataset.label);
    this.mostEdited = Number(root.dataset.mostEdited);
    const picker = /** @type {HTMLInputElement} */ (one(root, "[type=file]"));

    this.textarea.addEventListener(TEXT_SET, () => this.fill());
    this.body.addEventListener("input", () => this.store());
    this.body.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!/[\t\n;]/.test(text.trim())) return;
      event.preventDefault();
      this.import(async () => ({ name: "The pasted table", text }));
    });
    picker.addEventListener("change", () => this.import(() => takeFile(picker)));
    root.addEventListener("click", (event) => {
      const button = target(event, "[data-rows]");
      if (button?.dataset.rows === "import") picker.click();
      else if (button) this.edit(button);
    });
    this.fill();
  }

  fill() {
    const lines = this.textarea.value.split(/[\n|]/);
    // A long table has a header, which is not a row.
    const isLong = lines.length > this.mostEdited;
    this.body.replaceChildren();
    this.root.classList.toggle("rows--long", isLong);
    one(this.root, ".rows__count").textContent = isLong
      ? `${lines.length - 1} rows, too many to edit here.`
      : "";
    this.report.replaceChildren();
    if (!isLong) for (const line of lines) this.addRow(line.split(";"));
    this.nameRows();
  }

  /** @param {string[]} cells */
  addRow(cells) {
    const row = this.body.insertRow();
    for (const column of this.labels.keys()) {
      const input = document.createElement("input");
      const isLast = column === this.labels.length - 1;
      input.value = (isLast ? cells.slice(column).join(";") : (cells[column] ?? "")).trim();
      input.spellcheck = false;
      row.insertCell().append(input);
    }
    row.insertCell().innerHTML = '<button type="button" class="rows__remove" data-rows="remove">✕</button>';
    return row;
  }

  nameRows() {
    for (const [index, row] of [...this.body.rows].entries()) {
      const name = `${this.root.dataset.rowName} ${index + 1}`;
      for (const [column, input] of all(row, "input").entries())
        input.ariaLabel = `${this.labels[column]}, ${name}`;
      one(row, "button").ariaLabel = `Remove ${name}`;
    }
    one(this.root, "[data-rows=add]").hidden =
      !this.body.rows.length || this.body.rows.length >= this.mostEdited;
  }

  /** @param {HTMLElement} button */
  edit(button) {
    if (button.dataset.rows === "clear") {
      this.textarea.value = "";
      this.fill();
    }
    if (button.dataset.rows === "remove") button.closest("tr")?.remove();
    if (button.dataset.rows === "add" || !this.body.rows.length) this.addRow([]);
    this.nameRows();
    one(this.body.rows[this.body.rows.length - 1], "input").focus();
    this.store();
    this.calculator.changed();
  }

  store() {
    const lines = [...this.body.rows].map((row) => {
      const cells = /** @type {HTMLInputElement[]} */ (all(row, "input")).map((input) => {
        // The signs that split cells and rows cannot stand in one.
        if (/[;|]/.test(input.value)) input.value = input.value.replace(/[;|]/g, "");
        return input.value;
      });
      return cells.some((cell) => cell.trim()) ? cells.join(";") : "";
    });
    this.textarea.value = lines.join("\n").trimEnd();
    this.report.replaceChildren();
  }

  /**
   * Have Python read a file or a paste. One that it refuses leaves the table as it is.
   * @param {() => Promise<object | null>} source
   */
  async import(source) {
    const { form } = this.calculator;
    this.report.textContent = "Reading…";
    try {
      const content = await source();
      let reply;
      // The reply's bare numbers are in the units asked for, so those must still be the form's.
      for (let units = ""; content && units !== form.units; ) {
        units = form.units;
        reply = await this.calculator.ask("import-rows", {
          field: this.textarea.name,
          inputs: {},
          ...content,
        });
      }
      if (reply?.text) {
        form.write(this.textarea.name, reply.text);
        this.calculator.changed();
      }
      this.report.classList.toggle("is-fault", Boolean(reply?.faults));
      this.report.innerHTML = reply?.html ?? Object.values(reply?.faults ?? {}).join("\n");
    } catch (error) {
      this.report.classList.add("is-fault");
      this.report.textContent = /** @type {Error} */ (error).message;
    }
  }
}
