"""How quickly the Editor answers at 500 and 5,000 tasks, in Chromium: python -m benchmarks.editor"""

import argparse
import random
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Locator, Page

from benchmarks.cases import print_heading, print_row
from benchmarks.harness import app_server, chromium, streamlit_run
from benchmarks.size import written

PAN_FRAMES = 60
TASKS_FOR_A_SUBASSEMBLY, TASKS_IN_ROUTE, REACH = 50, 3, 30
# Each is its preparation and then one key, from whose press the times are taken.
GESTURES = {
    "add a following task": ("t5", "Enter"),
    "change a time": ("\n7", "Enter"),
    "move a task": ("", "ArrowDown"),
    "delete a task": ("", "Delete"),
    "undo": ("", "Control+z"),
}
# To the first frame that shows the gesture, and to the first after Python has drawn the whole page again.
WATCH = """(root) => {
  const watch = (window.watch = {});
  const isRunning = () => !document.querySelector("[data-test-script-state=notRunning]");
  const frame = () => {
    if (root.dataset.pending !== "0" || isRunning()) requestAnimationFrame(frame);
    else setTimeout(() => (watch.page = performance.now() - watch.start));
  };
  const painted = () => {
    watch.picture = performance.now() - watch.start;
    frame();
  };
  const pressed = (event) => {
    if (event.key === "Control") return;
    removeEventListener("keydown", pressed, true);
    watch.start = event.timeStamp;
    root.addEventListener("painted", painted, { once: true });
  };
  addEventListener("keydown", pressed, true);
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
    parser.add_argument("--tasks", type=int, nargs="+", default=[500, 5000])
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--checkout", type=Path, help="measure the app in this folder instead")
    args = parser.parse_args()
    command = args.checkout and streamlit_run(args.checkout.resolve() / "app.py")
    environment = args.checkout and {"PYTHONPATH": str(args.checkout.resolve()), "PYTHONDONTWRITEBYTECODE": "1"}
    print_heading(["tasks", "what", "to the picture", "to the whole page"])
    with app_server(command, environment=environment) as server, chromium() as browser:
        for tasks in args.tasks:
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.set_default_timeout(120_000)
            page.goto(f"{server.url}/editor")
            root = page.get_by_role("application")
            print_row([tasks, "open", "", f"{time_opening(page, root, tasks):.0f} ms"])
            for name, runs in time_gestures(page, root, args.repeats).items():
                print_row([tasks, name, *(summary(runs, stage) for stage in ("picture", "page"))])
            for label, key in (("pan the whole graph", "f"), ("pan at actual size", "0")):
                root.press(key)
                print_row([tasks, label, f"{1000 / statistics.mean(root.evaluate(PAN, PAN_FRAMES)):.0f} frames/s", ""])
            page.close()
    print(f"Gestures: the median and the longest of {args.repeats}.")


def product(tasks: int) -> Iterator[str]:
    """Each common task follows one or two of the tasks shortly before it. Two routes order their tasks oppositely."""
    rng, task = random.Random(1), 1
    while task <= tasks:
        earlier = range(max(1, task - REACH), task)
        befores = ";".join(map(str, rng.sample(earlier, min(len(earlier), rng.randint(1, 2)))))
        if task % TASKS_FOR_A_SUBASSEMBLY == REACH and task + TASKS_IN_ROUTE <= tasks:
            members = list(range(task, task + TASKS_IN_ROUTE))
            for route, order in (("R1", members), ("R2", members[::-1])):
                for before, member in zip([befores, *order], order, strict=False):
                    yield f"{member},{rng.randint(1, 100)},{before},S{task},{route}"
            task += TASKS_IN_ROUTE
            befores = f"{members[0]};{members[-1]}"
        yield f"{task},{rng.randint(1, 100)},{befores},,"
        task += 1


def time_opening(page: Page, root: Locator, tasks: int) -> float:
    """One task fewer, to leave room under the limit for the one that is added."""
    with tempfile.TemporaryDirectory() as folder:
        path = written(Path(folder, "product.csv"), product(tasks - 1))
        settle(page)
        page.get_by_role("button").filter(has_text="Open").click()
        chooser = page.locator("input[type=file]")
        chooser.wait_for(state="attached")
        start = page.evaluate("performance.now()")
        chooser.set_input_files(path)
        page.wait_for_function("root => root.editor.drawing.tasks.length", arg=root.element_handle())
        settle(page)
        return page.evaluate("performance.now()") - start


def time_gestures(page: Page, root: Locator, repeats: int) -> dict[str, list[dict[str, float]]]:
    times: dict[str, list[dict[str, float]]] = {name: [] for name in GESTURES}
    for _ in range(repeats):
        root.press("/")
        page.keyboard.type("1")
        page.keyboard.press("Escape")
        for name, (preparation, key) in GESTURES.items():
            page.keyboard.type(preparation)
            page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
            root.evaluate(WATCH)
            page.keyboard.press(key)
            page.wait_for_function("watch.page")
            times[name].append(page.evaluate("watch"))
        page.keyboard.press("Control+y")
        settle(page)
    return times


def summary(runs: list[dict[str, float]], stage: str) -> str:
    times = [run[stage] for run in runs]
    return f"{statistics.median(times):.0f} / {max(times):.0f} ms"


def settle(page: Page) -> None:
    page.locator('[role=application][data-pending="0"]').wait_for()
    page.locator("[data-test-script-state=notRunning]").wait_for()


if __name__ == "__main__":
    main()
