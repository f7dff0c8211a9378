"""How quickly the Editor answers, in Chromium: python -m benchmarks.editor MEDIUM.csv LARGE.csv"""

import argparse
import statistics
from pathlib import Path

from playwright.sync_api import Locator, Page

import asalbp
from benchmarks.harness import chromium, running_app

REPEATS = 10
PAN_FRAMES = 120
# From the event that ends a gesture: to the first frame that shows it, and to the table that holds it.
WATCH = """(root, eventName) => {
  const { editor } = root;
  const look = () => JSON.stringify(editor.drawing.tasks.map((task) => [task.position, task.time]));
  const table = () => document.querySelector('[class*="st-key-table_"]:has(canvas)');
  const tableKey = () => table()?.className.match(/table_\\d+/)[0];
  const [before, oldTable] = [look(), tableKey()];
  const watch = (window.watch = {});
  addEventListener(eventName, (event) => (watch.start = event.timeStamp), { capture: true, once: true });
  const painted = () => {
    const now = performance.now();
    if (!watch.start || look() === before) return;
    watch.picture = now - watch.start;
    root.removeEventListener("painted", painted);
  };
  root.addEventListener("painted", painted);
  const frame = () => {
    if (watch !== window.watch) return;
    const isNew = ![oldTable, undefined].includes(tableKey());
    requestAnimationFrame(isNew ? () => (watch.table = performance.now() - watch.start) : frame);
  };
  frame();
}"""
PAN = """async (root, frames) => {
  const times = [];
  for (let frame = 0; frame <= frames; frame++) {
    const wheel = { deltaX: frame % 40 < 20 ? 12 : -12, deltaY: 1, cancelable: true };
    root.querySelector("canvas").dispatchEvent(new WheelEvent("wheel", wheel));
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, place) => time - times[place]);
}"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("medium", type=Path, help="the graph to edit")
    parser.add_argument("large", type=Path, help="the graph to open and pan")
    args = parser.parse_args()
    with running_app() as url, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(120_000)
        page.goto(f"{url}/editor")
        root = page.get_by_role("application")
        open_file(page, root, args.medium)
        time_gestures(page, root)
        open_file(page, root, args.large)
        for label, key in (("the whole graph", "f"), ("actual size", "0")):
            root.press(key)
            frames = root.evaluate(PAN, PAN_FRAMES)
            print(f"Panning at {label}: {1000 / statistics.mean(frames):.0f} frames/s, longest {max(frames):.0f} ms")


def open_file(page: Page, root: Locator, path: Path) -> None:
    nodes = len(asalbp.read(path).nodes)
    settle(page)
    page.get_by_role("button").filter(has_text="Open").click()
    chooser = page.locator("input[type=file]")
    chooser.wait_for(state="attached")
    start = page.evaluate("performance.now()")
    chooser.set_input_files(path)
    page.wait_for_function(f"root => root.editor.drawing.tasks.length === {nodes}", arg=root.element_handle())
    settle(page)
    print(f"{path.name}, {nodes:,} nodes: opens in {(page.evaluate('performance.now()') - start) / 1000:.2f} s")


def time_gestures(page: Page, root: Locator) -> None:
    """Each gesture is its preparation and then one key, from whose press the times are taken."""
    gestures: dict[str, tuple[str, str]] = {
        "add a following task": ("t5", "Enter"),
        "change a time": ("\n7", "Enter"),
        "move a task": ("", "ArrowDown"),
        "delete a task": ("", "Delete"),
        "undo": ("", "Control+z"),
    }
    times: dict[str, list[dict[str, float]]] = {name: [] for name in gestures}
    for _ in range(REPEATS):
        root.press("/")
        page.keyboard.type("1")
        page.keyboard.press("Escape")
        for name, (preparation, key) in gestures.items():
            page.keyboard.type(preparation)
            root.evaluate(WATCH, "keydown")
            page.keyboard.press(key)
            page.wait_for_function("watch.picture" if name == "move a task" else "watch.picture && watch.table")
            settle(page)
            times[name].append(page.evaluate("watch"))
    print(f"{'median / longest of ' + str(REPEATS):<26}{'to picture':>16}{'to table':>16}")
    for name, runs in times.items():
        print(f"{name:<26}" + "".join(f"{summary(runs, stage):>16}" for stage in ("picture", "table")))


def summary(runs: list[dict[str, float]], stage: str) -> str:
    times = [run[stage] for run in runs if stage in run]
    return f"{statistics.median(times):.0f} / {max(times):.0f} ms" if times else "no change"


def settle(page: Page) -> None:
    page.locator('[data-pending="0"]').wait_for()
    page.locator("[data-test-script-state=notRunning]").wait_for()


if __name__ == "__main__":
    main()
