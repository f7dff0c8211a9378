// The scenes that Python has sent, by their depth in the undo history, so that undo and redo can be previewed too.
import { stepsOf } from "./gestures.js";
import { previewed } from "./preview.js";

/** @import {Scene} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Gesture} from "./gestures.js" */

const SCENES_KEPT = 20; // on each side of the present

/** Stands in until Python's first scene. @type {Scene} */
export const NO_SCENE = {
  tasks: [],
  arcs: [],
  subassemblies: [],
  unit: "",
  sizes: { taskWidth: 0, taskHeight: 0, columnGap: 0, padding: 0, labelHeight: 0 },
};

export class Timeline {
  /** @type {Map<number, Scene>} */
  #scenes = new Map();
  #depth = 0;
  #era = "";

  get scene() {
    return this.#scenes.get(this.#depth) ?? NO_SCENE;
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

  /** The scene that these gestures will probably lead to. @param {Gesture[]} gestures */
  after(gestures) {
    const scenes = new Map(this.#scenes);
    let [depth, scene] = [this.#depth, this.scene];
    for (const gesture of gestures) {
      const next = depth + stepsOf(gesture);
      if (next > depth && gesture.kind !== "Redo") scenes.set(next, previewed(scene, gesture));
      const known = scenes.get(next);
      if (known) [depth, scene] = [next, known];
    }
    return scene;
  }
}
