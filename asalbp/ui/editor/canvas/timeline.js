// The scenes that Python has sent, by their depth in the undo history, so that undo and redo can be previewed too.
import { previewed } from "./preview.js";

const SCENES_KEPT = 20; // on each side of the present
const TRAVELS = { Undo: -1, Redo: 1 };

export class Timeline {
  /** @type {Map<number, Scene>} */
  #scenes = new Map();
  #depth = 0;
  #era = "";

  /** @returns {Scene} */
  get scene() {
    return this.#scenes.get(this.#depth);
  }

  /** @param {Scene} scene @param {{token: string, openings: number, depth: number, canRedo: boolean}} reply */
  arrive(scene, { token, openings, depth, canRedo }) {
    const era = `${token} ${openings}`;
    for (const known of this.#scenes.keys()) {
      const isOverwritten = known > this.#depth && (known < depth || !canRedo);
      if (era !== this.#era || isOverwritten || Math.abs(known - depth) > SCENES_KEPT) this.#scenes.delete(known);
    }
    this.#scenes.set(depth, scene);
    [this.#depth, this.#era] = [depth, era];
  }

  /** The scene that these gestures will probably lead to. @param {Gesture[]} gestures @returns {Scene} */
  after(gestures) {
    const scenes = new Map(this.#scenes);
    let depth = this.#depth;
    for (const gesture of gestures.filter(({ kind }) => kind !== "Copy")) {
      const next = depth + (TRAVELS[gesture.kind] ?? 1);
      if (!(gesture.kind in TRAVELS)) scenes.set(next, previewed(scenes.get(depth), gesture));
      if (scenes.has(next)) depth = next;
    }
    return scenes.get(depth);
  }
}
