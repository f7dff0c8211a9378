"""How quickly the Editor's table answers at 500 and at 5,000 tasks, in Chromium: python -m benchmarks.table"""

import statistics

from playwright.sync_api import Page

from benchmarks.cases import print_heading, print_row
from benchmarks.editor import settle, time_opening
from benchmarks.harness import chromium, running_app

SIZES = (500, 5_000)
REPEATS = 5
TIME, PREDECESSORS = 1, 2
# From Enter: to the first frame, which shows the cell, and to the frame after Python's answer.
WATCH = """(table) => {
  const watch = (window.watch = {});
  const mark = (stage, start) => requestAnimationFrame(() => (watch[stage] = performance.now() - start));
  addEventListener("keydown", ({ timeStamp }) => {
    mark("shown", timeStamp);
    const observer = new MutationObserver(() => {
      if (table.dataset.unanswered !== "0") return;
      observer.disconnect();
      mark("answered", timeStamp);
    });
    observer.observe(table, { attributeFilter: ["data-unanswered"] });
  }, { capture: true, once: true });
}"""


def main() -> None:
    print_heading(["tasks", "typed", "shown", "answered"])
    with running_app() as url, chromium() as browser:
        for tasks in SIZES:
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.set_default_timeout(120_000)
            page.goto(f"{url}/editor")
            time_opening(page, page.get_by_role("application"), tasks)
            for label, column, text in (("a time", TIME, "101"), ("a predecessor", PREDECESSORS, "3;1;2")):
                runs = [time_cell(page, 4 + repeat, column, text) for repeat in range(REPEATS)]
                shown, answered = (statistics.median(run[stage] for run in runs) for stage in ("shown", "answered"))
                print_row([tasks, label, f"{shown:.0f} ms", f"{answered:.0f} ms"])
            page.close()
    print(f"The median of {REPEATS}.")


def time_cell(page: Page, row: int, column: int, text: str) -> dict[str, float]:
    table = page.locator("div.table")
    table.locator(f'[aria-rowindex="{row + 2}"]').get_by_role("gridcell").nth(column).click(force=True)
    page.keyboard.type(text)
    table.evaluate(WATCH)
    page.keyboard.press("Enter")
    page.wait_for_function("watch.answered")
    settle(page)
    return page.evaluate("watch")


if __name__ == "__main__":
    main()
