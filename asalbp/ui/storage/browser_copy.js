// Offers the browser's copy to each new session of the server, and from then on stores what the server sends.
import { adoptCopy, isShelfKey, shelvedCopies, storeCopy, tabCopy } from "./browser_shelf.js";

const RETRY_MS = 1500;
const keeper = { token: "", openings: 0, text: "", retry: 0, told: new Set(), tell: (notice) => {} };

window.addEventListener("storage", (event) => {
  if (isShelfKey(event.key) && event.newValue) tellOnce("other-tab");
});

/** @param {string} notice */
function tellOnce(notice) {
  if (!keeper.told.has(notice)) keeper.tell(notice);
  keeper.told.add(notice);
}

/** A rerun that is cut short can lose a trigger, so it is sent until the server has it. */
function offerCopy(token, setTriggerValue) {
  const own = tabCopy();
  const copy = own ?? shelvedCopies()[0];
  if (copy && !own) adoptCopy(copy);
  keeper.text = copy?.text ?? "";
  const offer = () => setTriggerValue("found", { token, text: keeper.text });
  if (keeper.token !== token) offer();
  Object.assign(keeper, { token, openings: 0, retry: setInterval(offer, RETRY_MS) });
}

export default function keepCopy({ data, parentElement, setTriggerValue }) {
  // Without this, the empty element would still add a gap to the page.
  parentElement.host.closest(".stElementContainer")?.style.setProperty("display", "none");
  clearInterval(keeper.retry);
  if (data.leads) keeper.tell = (notice) => setTriggerValue("notice", notice);
  if (!data.answered) return offerCopy(data.token, setTriggerValue);
  if (data.text !== keeper.text && (data.tasks || keeper.text)) {
    if (!storeCopy(data, data.openings !== keeper.openings)) tellOnce("not-kept");
  }
  Object.assign(keeper, { text: data.text, openings: data.openings });
}
