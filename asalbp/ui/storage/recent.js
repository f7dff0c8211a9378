// The list of the products that this browser holds, but for the open one.
import { element } from "../shared/component/dom.js";
import { discardCopy, shelvedCopies, tabCopy } from "./browser_shelf.js";

/** @typedef {import("./browser_shelf.js").Copy} Copy */

const FIRST_LISTED = 3;

/** @param {Copy} copy @param {() => void} open @param {() => void} redraw */
function recentCard(copy, open, redraw) {
  const { title, tasks, saved, state } = copy;
  const when = new Date(saved).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const details = `${tasks} ${tasks === 1 ? "task" : "tasks"} · ${when}`;
  const remove = () => {
    discardCopy(copy);
    redraw();
  };
  const confirm = () => {
    const keep = element("button", { onclick: redraw }, "Keep");
    const question = element("p", {}, element("b", {}, title), element("small", {}, "This is its only copy."));
    card.replaceChildren(question, element("button.danger", { onclick: remove }, "Delete"), keep);
    keep.focus();
  };
  const isFiled = state === "filed";
  const name = isFiled ? element("b", {}, title) : element("b.changed", { title: "Not in a file" }, title);
  const card = element(
    "li",
    {},
    element("button.open", { onclick: open }, name, element("small", {}, details)),
    element("button.remove", { onclick: isFiled ? remove : confirm, "aria-label": `Remove ${title}` }, "×"),
  );
  return card;
}

/** @param {Mount<{ready: boolean}>} mount */
export default function listCopies({ data, parentElement, setTriggerValue }) {
  const section = parentElement.querySelector("section") ?? parentElement.appendChild(element("section"));

  function draw() {
    const own = tabCopy();
    const copies = data.ready ? shelvedCopies().filter((copy) => copy.text !== own?.text) : [];
    const listed = section.classList.contains("all") ? copies : copies.slice(0, FIRST_LISTED);
    const showAll = () => {
      section.classList.add("all");
      draw();
    };
    const more =
      listed.length < copies.length ? [element("button", { onclick: showAll }, `Show all ${copies.length}`)] : [];
    const open = (/** @type {Copy} */ { text, state }) => setTriggerValue("chosen", { text, state });
    section.replaceChildren(
      element("header", {}, element("h3", {}, "Recent in this browser"), ...more),
      element("ul", {}, ...listed.map((copy) => recentCard(copy, () => open(copy), draw))),
    );
    // An empty element would still add a gap to the page.
    const container = /** @type {ShadowRoot} */ (parentElement).host.closest(".stElementContainer");
    if (container instanceof HTMLElement) container.style.display = copies.length ? "" : "none";
  }

  draw();
  addEventListener("storage", draw);
  return () => removeEventListener("storage", draw);
}
