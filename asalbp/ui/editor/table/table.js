// The component's entry. There is one grid for each loaded page, so its cursor outlives reruns and changes of page.
import { Grid } from "./grid.js";
import { listenToGridKeys } from "./grid_keys.js";
import { listenToGridPointer } from "./grid_pointer.js";

const theGrid = new Grid();
listenToGridKeys(theGrid);
listenToGridPointer(theGrid);

/** @param {Mount<import("./grid.js").TableData>} mount */
export default function showTable({ data, parentElement, setStateValue }) {
  if (theGrid.view.root.parentNode !== parentElement) parentElement.append(theGrid.view.root);
  if (data.ready) theGrid.receive(data, (delivery) => setStateValue("delivery", delivery));
}
