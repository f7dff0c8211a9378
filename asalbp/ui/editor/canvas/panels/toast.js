// A sentence that stands under the toolbar for a moment.
import { element, sentence } from "../../../shared/component/dom.js";

const TOAST_MS = 6000;

export class Toast {
  #text = element("span", { role: "alert" });
  #button = element("button");
  root = element("div.toast", { hidden: "" }, this.#text, this.#button);
  #timer = 0;

  /** @param {string} text "" takes it away @param {{label: string, run(): void}} [offer] */
  say(text, offer) {
    clearTimeout(this.#timer);
    this.root.hidden = !text;
    this.#text.textContent = text && sentence(text);
    Object.assign(this.#button, { hidden: !offer, textContent: offer?.label ?? "", onclick: offer?.run });
    if (text) this.#timer = setTimeout(() => this.say(""), TOAST_MS);
  }
}
