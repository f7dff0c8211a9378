// The component's entry. There is one editor for each loaded page, so its view outlives reruns and changes of page.
import { Editor } from "./editor.js";
import { listenToKeys } from "./input/keyboard.js";
import { keepFormOnLeaving } from "./input/leaving.js";
import { listenToPointer } from "./input/pointer.js";
import { buildPanels } from "./panels/toolbars.js";

/** @import {Reply} from "./editor.js" */

const theEditor = new Editor();
buildPanels(theEditor);
listenToPointer(theEditor);
listenToKeys(theEditor);
keepFormOnLeaving(theEditor);
Object.assign(theEditor.root, { editor: theEditor }); // Tests and benchmarks ask it where things are on the screen.

/** @param {Mount<Reply & {ready: boolean}>} mount */
export default function showCanvas({ data, parentElement, setStateValue }) {
  if (theEditor.root.parentNode !== parentElement) parentElement.append(theEditor.root);
  theEditor.stage.followTheme();
  if (data.ready) theEditor.receive(data, (delivery) => setStateValue("delivery", delivery));
}
