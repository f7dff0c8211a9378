"""From choosing a file on Start to its line's chart on Balance, by size: `python -m benchmarks.first_chart`."""

import argparse
import random
import time
from collections.abc import Iterator

from playwright.sync_api import Browser

from asalbp.engines.warmup import compile_search
from benchmarks.harness import chromium, running_app

PATIENCE_MS = 140_000
WARM_UP_TASKS = 50
TASKS_FOR_A_SUBASSEMBLY, TASKS_IN_ROUTE, REACH = 50, 4, 30


def product(tasks: int) -> Iterator[str]:
    """Each task follows two of the thirty before it, and every fiftieth starts a subassembly with two routes."""
    rng = random.Random(tasks)
    yield "task,time,predecessors,subassembly,route,name"
    for task in range(1, tasks + 1):
        block, place = divmod(task, TASKS_FOR_A_SUBASSEMBLY)
        earlier = range(max(1, task - REACH), task)
        before = ";".join(map(str, rng.sample(earlier, min(2, len(earlier)))))
        homes = [f"S{block},A", f"S{block},B"] if block and place < TASKS_IN_ROUTE else [","]
        yield from (f"{task},{rng.randint(1, 100)},{before},{home},Fit part {task}" for home in homes)


def seconds_to_chart(browser: Browser, url: str, tasks: int) -> float:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(PATIENCE_MS)
    page.goto(url)
    page.wait_for_function("window.Plotly")
    file = {"name": "line.csv", "mimeType": "text/csv", "buffer": "\n".join(product(tasks)).encode()}
    started = time.perf_counter()
    page.locator("input[type=file]").first.set_input_files(file)  # type: ignore[arg-type]
    page.wait_for_function("document.querySelector('.st-key-gantt .barlayer .point')")
    page.evaluate("new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)))")
    seconds = time.perf_counter() - started
    page.close()
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tasks", type=int, nargs="+", default=[500, 5000])
    sizes = parser.parse_args().tasks
    compile_search()
    with chromium() as browser:
        for tasks in sizes:
            with running_app() as url:  # a server each, so that no earlier solve is still running
                seconds_to_chart(browser, url, WARM_UP_TASKS)
                print(f"{tasks:,} tasks: {seconds_to_chart(browser, url, tasks):.1f} s to the first chart", flush=True)


if __name__ == "__main__":
    main()
