// The list of the copies that this browser holds, in the Open dialog.
import { shelvedCopies, tabCopy } from "./browser_shelf.js";
import { element } from "../shared/dom.js";

export default function listCopies({ parentElement, setTriggerValue }) {
  const own = tabCopy();
  const rows = shelvedCopies()
    .filter((copy) => copy.text !== own?.text)
    .map(({ title, tasks, saved, text }) => {
      const when = new Date(saved).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
      const details = element("small", {}, `${tasks} ${tasks === 1 ? "task" : "tasks"}, ${when}`);
      return element("button", { onclick: () => setTriggerValue("chosen", text) }, element("span", {}, title), details);
    });
  parentElement.querySelector("section")?.remove();
  parentElement.append(
    element("section", {}, ...(rows.length ? rows : [element("small", {}, "This browser holds no other project.")])),
  );
}
