// The component's entry. There is one editor for each loaded page, so its view outlives reruns and changes of page.
import { Editor } from "./editor.js";
import { listenToKeys } from "./keyboard.js";
import { listenToPointer } from "./pointer.js";
import { buildPanels } from "./panels.js";

const theEditor = new Editor();
buildPanels(theEditor);
listenToPointer(theEditor);
listenToKeys(theEditor);
theEditor.root.editor = theEditor; // Tests and benchmarks ask it where things are on the screen.

export default function showCanvas({ data, parentElement, setStateValue }) {
  if (theEditor.root.parentNode !== parentElement) parentElement.append(theEditor.root);
  theEditor.stage.followTheme();
  if (data.ready) theEditor.receive(data, (delivery) => setStateValue("delivery", delivery));
}
