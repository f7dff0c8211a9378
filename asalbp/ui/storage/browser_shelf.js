// The copies of projects that the browser holds. Each tab has its own in sessionStorage, which no other tab can
// touch. localStorage is a shelf, for a new tab or a new day. Only a copy that is in a file too ever gives way.

const COPY_KEY = "asalbp.copy.1";
const SHELF_PREFIX = `${COPY_KEY}.`;
const MOST_FILED = 8;

/**
 * `text` is a project file. A copy with no `state` is an older one, and counts as changed.
 * @typedef {"sample" | "filed" | "changed"} SaveState
 * @typedef {{title: string, tasks: number, text: string, state?: SaveState}} Contents
 * @typedef {Contents & {slot: string, saved: number}} Copy its place on the shelf, and the time of writing
 */

/** @param {"localStorage" | "sessionStorage"} store @param {string} key @returns {Copy | null} */
function readCopy(store, key) {
  try {
    const copy = JSON.parse(globalThis[store].getItem(key) ?? "");
    return typeof copy?.text === "string" ? copy : null;
  } catch {
    return null; // Storage is switched off, or the entry is missing or damaged.
  }
}

export function tabCopy() {
  return readCopy("sessionStorage", COPY_KEY);
}

/** @returns {Copy[]} the newest first */
export function shelvedCopies() {
  try {
    const keys = Object.keys(localStorage).filter(isShelfKey);
    const copies = keys.flatMap((key) => {
      const copy = readCopy("localStorage", key);
      return copy ? { ...copy, slot: key.slice(SHELF_PREFIX.length) } : [];
    });
    return copies.sort((a, b) => b.saved - a.saved);
  } catch {
    return [];
  }
}

/** @param {string | null} key */
export function isShelfKey(key) {
  return Boolean(key?.startsWith(SHELF_PREFIX));
}

/** This tab's copy. A new tab goes on with the newest on the shelf. @returns {Copy | undefined} */
export function startingCopy() {
  const own = tabCopy();
  const copy = own ?? shelvedCopies()[0];
  if (copy && !own) write("sessionStorage", COPY_KEY, JSON.stringify(copy));
  return copy;
}

/** @param {{slot: string}} copy */
export function discardCopy({ slot }) {
  localStorage.removeItem(SHELF_PREFIX + slot);
}

/**
 * Write this tab's copy. It takes a new slot for another project, and when another tab has written to its slot.
 * @param {Contents} contents
 * @param {{isEmpty: boolean, isAnother: boolean}} circumstances
 * @returns {boolean} whether the browser took it
 */
export function storeCopy(contents, { isEmpty, isAnother }) {
  const last = isAnother ? null : tabCopy();
  const own = last && readCopy("localStorage", SHELF_PREFIX + last.slot)?.saved === last.saved ? last : null;
  const takesPlace = !isEmpty && contents.state !== "sample";
  const slot = takesPlace ? (own?.slot ?? Math.random().toString(36).slice(2)) : "";
  const entry = JSON.stringify({ ...contents, slot, saved: Math.max(Date.now(), (last?.saved ?? 0) + 1) });
  if (own && !isEmpty && !takesPlace) discardCopy(own); // Every change to the sample has been undone.
  if (takesPlace && !own) tidyShelf(contents.text);
  const isShelved = !takesPlace || shelve(slot, entry);
  return write("sessionStorage", COPY_KEY, entry) && isShelved;
}

/** Before a new slot is taken. @param {string} text */
function tidyShelf(text) {
  const copies = shelvedCopies();
  const filed = copies.filter((copy) => copy.state === "filed" && copy.text !== text);
  for (const copy of [...copies.filter((each) => each.text === text), ...filed.slice(MOST_FILED - 1)])
    discardCopy(copy);
}

/** @param {string} slot @param {string} entry */
function shelve(slot, entry) {
  while (!write("localStorage", SHELF_PREFIX + slot, entry)) {
    const oldest = shelvedCopies().findLast((copy) => copy.state === "filed" && copy.slot !== slot);
    if (!oldest) return false;
    discardCopy(oldest);
  }
  return true;
}

/** @param {"localStorage" | "sessionStorage"} store @param {string} key @param {string} entry */
function write(store, key, entry) {
  try {
    globalThis[store].setItem(key, entry);
    return true;
  } catch {
    return false;
  }
}
