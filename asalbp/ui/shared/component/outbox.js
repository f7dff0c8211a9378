// Gestures on their way to Python. Each is sent again with every later one until it is acknowledged (see inbox.py).
import { holdClicksWhile } from "./held_click.js";

const FIRST_RETRY_MS = 4000;

/** @typedef {{token: string, receipt: {client: string, number: number}, remarks: [number, string][]}} Receipt */

/** @template Gesture @template [Then=undefined] what the sender wants back once Python has answered */
export class Outbox {
  client = Math.random().toString(36).slice(2);
  /** @type {{number: number, gesture: Gesture, then?: Then}[]} */
  pending = [];
  #count = 0;
  #attempts = 0;
  #token = "";
  /** @type {(delivery: object) => void} */
  #send = () => {};
  #retry = 0;

  constructor() {
    holdClicksWhile(() => this.pending.length > 0);
  }

  /** @param {Gesture} gesture @param {Then} [then] */
  post(gesture, then) {
    this.pending.push({ number: ++this.#count, gesture, then });
    // The preview is painted first: sending sets off a render of the whole Streamlit page.
    requestAnimationFrame(() => setTimeout(() => this.#deliver()));
  }

  /**
   * Take Python's receipt, and give the gestures that it settles.
   * @param {Receipt} reply
   * @param {(delivery: object) => void} send
   */
  settle({ token, receipt }, send) {
    const done = receipt.client === this.client ? receipt.number : 0;
    const settled = this.pending.filter(({ number }) => number <= done);
    this.pending = this.pending.slice(settled.length);
    this.#send = send;
    if (token !== this.#token) {
      this.#token = token;
      this.#deliver();
    }
    return settled;
  }

  #deliver(wait = FIRST_RETRY_MS) {
    clearTimeout(this.#retry);
    if (!this.pending.length) return;
    const gestures = this.pending.map(({ number, gesture }) => [number, gesture]);
    this.#send({ token: this.#token, client: this.client, gestures, attempt: ++this.#attempts });
    this.#retry = setTimeout(() => this.#deliver(wait * 2), wait);
  }
}
