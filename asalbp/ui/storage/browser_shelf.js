// The copies of projects that the browser holds. Each tab has its own in sessionStorage, which no other tab can
// touch. localStorage is a shelf of the latest few, for a new tab or a new day.

const COPY_KEY = "asalbp.copy.1";
const SHELF_PREFIX = `${COPY_KEY}.`;
const SHELF_SIZE = 8;

/**
 * `text` is a project file. `slot` is its place on the shelf, and `saved` the time of writing.
 * @typedef {{slot: string, saved: number, title: string, tasks: number, text: string}} Copy
 */

/** @param {"localStorage" | "sessionStorage"} store @param {string} key @returns {Copy | null} */
function readCopy(store, key) {
  try {
    const copy = JSON.parse(window[store].getItem(key));
    return typeof copy?.text === "string" ? copy : null;
  } catch {
    return null; // Storage is switched off, or the entry is damaged.
  }
}

/** @returns {Copy | null} */
export function tabCopy() {
  return readCopy("sessionStorage", COPY_KEY);
}

/** @returns {Copy[]} the newest first */
export function shelvedCopies() {
  try {
    const keys = Object.keys(localStorage).filter(isShelfKey);
    return keys
      .map((key) => readCopy("localStorage", key))
      .filter(Boolean)
      .sort((a, b) => b.saved - a.saved);
  } catch {
    return [];
  }
}

/** @param {string | null} key */
export function isShelfKey(key) {
  return Boolean(key?.startsWith(SHELF_PREFIX));
}

/**
 * Write this tab's copy. It takes a new slot for another project, and when another tab has written to its slot.
 * @param {{title: string, tasks: number, text: string}} project
 * @param {boolean} isAnother
 * @returns {boolean} whether the browser took it
 */
export function storeCopy({ title, tasks, text }, isAnother) {
  const last = tabCopy();
  const keepsSlot =
    !isAnother && last?.slot && readCopy("localStorage", SHELF_PREFIX + last.slot)?.saved === last.saved;
  const slot = keepsSlot ? last.slot : Math.random().toString(36).slice(2);
  const entry = JSON.stringify({ slot, saved: Date.now(), title, tasks, text });
  try {
    sessionStorage.setItem(COPY_KEY, entry);
    if (tasks) shelve(slot, entry, text);
    return true;
  } catch {
    return false;
  }
}

/** Remember where this tab starts from, with no claim to the slot that it came from. @param {Copy} copy */
export function adoptCopy(copy) {
  try {
    sessionStorage.setItem(COPY_KEY, JSON.stringify({ ...copy, slot: "" }));
  } catch {
    // The first change will fail to be stored too, and say so.
  }
}

/** Older copies give way when the shelf is full. @param {string} slot @param {string} entry @param {string} text */
function shelve(slot, entry, text) {
  const discard = (copy) => localStorage.removeItem(SHELF_PREFIX + copy.slot);
  const others = shelvedCopies().filter((copy) => copy.slot !== slot);
  others.filter((copy) => copy.text === text).forEach(discard);
  const kept = others.filter((copy) => copy.text !== text);
  kept.splice(SHELF_SIZE - 1).forEach(discard);
  for (;;) {
    try {
      return localStorage.setItem(SHELF_PREFIX + slot, entry);
    } catch (error) {
      if (!kept.length) throw error;
      discard(kept.pop());
    }
  }
}
