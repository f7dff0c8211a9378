"""From choosing a file on Start to its line's chart on Balance, by size: `python -m benchmarks.first_chart`."""

import argparse
import time

from playwright.sync_api import Browser

from asalbp.engines.warmup import compile_search
from benchmarks.editor import product
from benchmarks.harness import chromium, running_app

PATIENCE_MS = 140_000
WARM_UP_TASKS = 50


def seconds_to_chart(browser: Browser, url: str, tasks: int) -> float:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(PATIENCE_MS)
    page.goto(url)
    page.wait_for_function("window.Plotly")
    table = "\n".join(["task,time,predecessors,subassembly,route", *product(tasks)])
    file = {"name": "line.csv", "mimeType": "text/csv", "buffer": table.encode()}
    started = time.perf_counter()
    page.locator("input[type=file]").first.set_input_files(file)  # type: ignore[arg-type]
    page.wait_for_function("document.querySelector('.st-key-gantt .annotation-text')")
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
