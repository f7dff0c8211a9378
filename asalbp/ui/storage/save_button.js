// Save, in the top bar of every page. It asks the server for the project as it is after all that was entered before
// the press. If the server is away, the browser writes the last that it was sent.
import { element } from "../shared/component/dom.js";

const PATIENCE_MS = 5000;
const RELEASE_MS = 60_000;
const SAVE_HINT = "A file with the graph, its picture, the settings and the scenarios (Ctrl+S)";

export class SaveButton {
  #note = element("span.note", { role: "status" });
  #button = element("button", { "data-waits": "", title: SAVE_HINT }, "Save project");
  root = element("div.save", { hidden: "" }, this.#note, this.#button);
  /** @type {import("./browser_copy.js").CopyData | null} */
  #data = null;
  /** @type {{number: number, timer: number, written: string} | null} the press that is waiting for its answer */
  #request = null;

  /** @param {(number: number) => void} ask */
  constructor(ask) {
    this.#button.addEventListener("click", () => {
      clearTimeout(this.#request?.timer);
      this.#request = { number: Date.now(), timer: setTimeout(() => this.#write(), PATIENCE_MS), written: "" };
      ask(this.#request.number);
    });
    addEventListener("keydown", (event) => this.#press(event), { capture: true });
  }

  /** @param {import("./browser_copy.js").CopyData} data @param {boolean} isKept whether the browser has a copy */
  show(data, isKept) {
    this.#data = data;
    this.root.hidden = data.isEmpty;
    const note = data.copy.state === "changed" ? "Changes not in a file" : "";
    if (this.#note.textContent !== note) this.#note.textContent = note;
    this.#note.title = `${note}. This browser ${isKept ? "keeps" : "has no room for"} a copy of them.`;
    if (this.#request?.number === data.saves) {
      clearTimeout(this.#request.timer);
      this.#write();
      this.#request = null;
    }
  }

  #write() {
    if (!this.#data || !this.#request || this.#request.written === this.#data.copy.text) return;
    this.#request.written = this.#data.copy.text;
    const href = URL.createObjectURL(new Blob([this.#request.written], { type: "application/json" }));
    element("a", { href, download: this.#data.fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), RELEASE_MS);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key !== "s" || this.root.hidden) return;
    event.preventDefault();
    // Leaving a field is what hands in its text.
    const field = event.composedPath()[0];
    this.#button.focus();
    this.#button.click();
    if (field instanceof HTMLElement) field.focus({ preventScroll: true });
  }
}
