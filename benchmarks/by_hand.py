"""How quickly the line by hand answers a drag, in Chromium: python -m benchmarks.by_hand GRAPH CYCLE_TIME"""

import argparse
import random
import statistics
import tempfile
from decimal import Decimal
from pathlib import Path

from playwright.sync_api import Locator, Page

import asalbp
from asalbp.files.formats import project_file
from asalbp.project import HandLine, Project, Settings
from benchmarks.harness import chromium, running_app

REPEATS = 20
STATIONS_IN_VIEW = 12
# From the next event of this name to the end of the first frame after it, and to Python's receipt.
WATCH = """(board, eventName) => {
  const watch = (window.watch = {});
  const since = ({ timeStamp }) => {
    const elapsed = () => performance.now() - timeStamp;
    const awaitReceipt = () =>
      board.dataset.pending === "0" ? (watch.receipt = elapsed()) : requestAnimationFrame(awaitReceipt);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      watch.frame = elapsed();
      awaitReceipt();
    };
    requestAnimationFrame(() => port2.postMessage(null));
  };
  addEventListener(eventName, since, { capture: true, once: true });
}"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graph", type=Path)
    parser.add_argument("cycle_time", type=Decimal)
    args = parser.parse_args()
    graph = asalbp.read(args.graph)
    line = asalbp.solve(graph, cycle_time=args.cycle_time, engine="rules").line
    project = Project(graph, settings=Settings(cycle_time=args.cycle_time, engine="rules"), hand_line=HandLine(line))
    with tempfile.TemporaryDirectory() as folder, running_app() as url, chromium() as browser:
        path = Path(folder, "line.json")
        path.write_text(project_file.dumps(project), encoding="utf-8")
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(120_000)
        page.goto(url)
        page.locator("input[type=file]").first.set_input_files(path)
        page.get_by_text("Line efficiency").wait_for()
        page.get_by_role("link", name="Rebalance").first.click()
        page.locator(".task").first.wait_for()
        rng = random.Random(0)
        drags = [drag(page, *rng.sample(range(min(STATIONS_IN_VIEW, len(line.stations))), 2)) for _ in range(REPEATS)]
    print(f"{len(line.station_of):,} tasks at {len(line.stations):,} stations; median / longest of {REPEATS} drags")
    for name in drags[0]:
        times = [each[name] for each in drags]
        print(f"{name:<44}{statistics.median(times):>5.0f} / {max(times):.0f} ms")


def drag(page: Page, source: int, target: int) -> dict[str, float]:
    page.locator("[data-test-script-state=notRunning]").wait_for()
    page.wait_for_timeout(300)
    lanes = page.locator(".lane:has(.task)")
    (x, y), end = centre(lanes.nth(source).locator(".task").last), centre(lanes.nth(target))
    page.mouse.move(x, y)
    page.mouse.down()
    steps = [
        ("pointermove", lambda: page.mouse.move(x + 6, y)),
        ("pointermove", lambda: page.mouse.move(*end)),
        ("pointerup", page.mouse.up),
    ]
    watches = []
    for event, act in steps:
        page.locator(".board").evaluate(WATCH, event)
        act()
        page.wait_for_function("watch.receipt")
        watches.append(page.evaluate("watch"))
    lifted, carried, dropped = watches
    return {
        "picked up, to the stations' verdicts": lifted["frame"],
        "carried to another station": carried["frame"],
        "dropped, to loads, marks and figures": dropped["frame"],
        "dropped, to Python's list of broken rules": dropped["receipt"],
    }


def centre(locator: Locator) -> tuple[float, float]:
    box = locator.bounding_box()
    assert box is not None
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


if __name__ == "__main__":
    main()
