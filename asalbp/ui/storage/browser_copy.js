// Offers the browser's copy to each new session of the server, and from then on stores what the server sends.
import { isShelfKey, startingCopy, storeCopy } from "./browser_shelf.js";
import { SaveButton } from "./save_button.js";

/**
 * The component is mounted before the page, where it `leads`, and again after a page that changed the project.
 * @typedef {object} CopyData
 * @property {string} token names the server's session
 * @property {boolean} answered
 * @property {boolean} leads
 * @property {number} openings
 * @property {number} revision
 * @property {number} saves the last press of Save that the text is known to be newer than
 * @property {string} fileName
 * @property {boolean} isEmpty
 * @property {import("./browser_shelf.js").Contents} copy
 */

const RETRY_MS = 1500;
const keeper = {
  token: "",
  offered: "",
  retry: 0,
  isKept: true,
  told: new Set(),
  /** @type {CopyData | null} the last that this session sent */
  last: null,
  /** @type {Mount<CopyData> | null} */
  lead: null,
};
const saveButton = new SaveButton((number) => keeper.lead?.setStateValue("save", { token: keeper.token, number }));

addEventListener("storage", (event) => {
  if (isShelfKey(event.key) && event.newValue) tellOnce("other-tab");
});
addEventListener("beforeunload", (event) => {
  if (!keeper.isKept && keeper.last?.copy.state === "changed") event.preventDefault();
});

/** @param {string} notice */
function tellOnce(notice) {
  if (!keeper.told.has(notice)) keeper.lead?.setTriggerValue("notice", notice);
  keeper.told.add(notice);
}

/** A rerun that is cut short can lose a trigger, so it is sent until the server has it. @param {string} token */
function offerCopy(token) {
  // What the browser had no room for is still here, if only the server was restarted.
  const { text = "", state } = (keeper.last?.copy ?? startingCopy()) || {};
  const offer = () => keeper.lead?.setTriggerValue("found", { token, text, state });
  if (keeper.token !== token) offer();
  Object.assign(keeper, { token, offered: text, retry: setInterval(offer, RETRY_MS) });
}

/** @param {CopyData} data */
function store(data) {
  const { copy, isEmpty } = data;
  const last = keeper.last?.token === data.token ? keeper.last : null;
  if (last && data.revision < last.revision) return;
  const isNews = last ? copy.text !== last.copy.text || copy.state !== last.copy.state : copy.text !== keeper.offered;
  if (isNews && !(isEmpty && !last && !keeper.offered)) {
    keeper.isKept = storeCopy(copy, { isEmpty, isAnother: data.openings !== last?.openings });
    if (!keeper.isKept) tellOnce("not-kept");
  }
  Object.assign(keeper, { last: data, token: data.token });
  saveButton.show(data, keeper.isKept);
}

/** @param {Mount<CopyData>} mount */
export default function keepCopy(mount) {
  const { data, parentElement } = mount;
  clearInterval(keeper.retry);
  if (data.leads) {
    keeper.lead = mount;
    if (saveButton.root.parentNode !== parentElement) parentElement.append(saveButton.root);
  }
  if (data.answered) store(data);
  else offerCopy(data.token);
}
