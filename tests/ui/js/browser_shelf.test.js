import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { shelvedCopies, startingCopy, storeCopy, tabCopy } from "../../../asalbp/ui/storage/browser_shelf.js";

/** A browser's storage that holds so many entries. */
function storage(room = Infinity) {
  const entries = Object.create({
    getItem: (key) => entries[key] ?? null,
    removeItem: (key) => delete entries[key],
    setItem(key, value) {
      if (!(key in entries) && Object.keys(entries).length >= room) throw new Error("full");
      entries[key] = value;
    },
  });
  return entries;
}

const use = (name, value) => Object.defineProperty(globalThis, name, { value, configurable: true });
const store = (text, state, isAnother) =>
  storeCopy({ title: text, tasks: 1, text, state }, { isEmpty: false, isAnother });
const open = (text, state) => store(text, state, true);
const edit = (text, state = "changed") => store(text, state, false);
const shelved = () =>
  shelvedCopies()
    .map(({ text }) => text)
    .sort();

beforeEach(() => {
  use("localStorage", storage());
  use("sessionStorage", storage());
});

test("an untouched sample takes no place, but outlives a reload", () => {
  open("lamp", "sample");
  assert.deepEqual([shelved(), tabCopy().text], [[], "lamp"]);
  edit("lamp, changed");
  assert.deepEqual(shelved(), ["lamp, changed"]);
  edit("lamp", "sample");
  assert.deepEqual(shelved(), []);
});

test("changed work and older copies stay, however many files are opened", () => {
  localStorage.setItem(
    "asalbp.copy.1.old",
    JSON.stringify({ slot: "old", saved: 1, title: "", tasks: 1, text: "old" }),
  );
  for (let count = 0; count < 20; count++) open(`drawn ${count}`, "changed");
  for (let count = 0; count < 20; count++) open(`file ${count}`, "filed");
  const count = (kind) => shelved().filter((text) => text.startsWith(kind)).length;
  assert.deepEqual(["drawn", "file", "old"].map(count), [20, 8, 1]);
});

test("a full browser gives up the copies of files, and then refuses", () => {
  use("localStorage", storage(2));
  const taken = [open("a", "changed"), open("b", "filed"), open("c", "changed"), open("d", "changed")];
  assert.deepEqual([taken, shelved(), tabCopy().text], [[true, true, true, false], ["a", "c"], "d"]);
});

test("a product that is opened again, or goes on in a new tab, keeps one place", () => {
  open("a", "changed");
  open("b", "changed");
  open("a", "changed");
  edit("a 2");
  use("sessionStorage", storage());
  assert.equal(startingCopy().text, "a 2");
  edit("a 3");
  assert.deepEqual(shelved(), ["a 3", "b"]);
});

test("two tabs that change one product each keep their own", () => {
  open("a", "changed");
  const first = sessionStorage;
  use("sessionStorage", storage());
  startingCopy();
  edit("second tab");
  use("sessionStorage", first);
  edit("first tab");
  assert.deepEqual(shelved(), ["first tab", "second tab"]);
});

test("deleting every task leaves the last copy that had some", () => {
  open("a", "changed");
  storeCopy({ title: "", tasks: 0, text: "empty", state: "changed" }, { isEmpty: true, isAnother: false });
  edit("b");
  assert.deepEqual(shelved(), ["a", "b"]);
});
