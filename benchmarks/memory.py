"""The peak memory of the app and all its processes while one visitor takes each sample through the pages.

python -m benchmarks.memory [--total-mb 1024] [--compiled]

The app is told its limit through ASALBP_TOTAL_MEMORY_MB, and the limit is checked here, not enforced. Unless it is
`--compiled`, the app starts with an empty cache, so that the compile counts too. Linux only.
"""

import argparse
import sys
import tempfile
import threading
from contextlib import suppress

import psutil
from playwright.sync_api import Page, expect

from asalbp.engines.warmup import compile_search
from asalbp.files.samples import SAMPLES
from asalbp.processes import family
from benchmarks.cases import print_heading, print_row
from benchmarks.harness import app_server, chromium

PATIENCE_MS = 300_000
SAMPLE_SECONDS = 0.2


class Scales(threading.Thread):
    """The proportional set size counts a shared page once, as a container does. The resident size counts it in each."""

    def __init__(self, pid: int) -> None:
        super().__init__(daemon=True)
        self.server, self.done = psutil.Process(pid), threading.Event()
        self.peak = (0, 0, 0)  # proportional MB, and at that moment resident MB and processes

    def run(self) -> None:
        while not self.done.wait(SAMPLE_SECONDS):
            sizes = []
            for process in family(self.server):
                with suppress(psutil.Error):
                    sizes.append(process.memory_full_info())
            proportional, resident = sum(size.pss for size in sizes), sum(size.rss for size in sizes)
            self.peak = max(self.peak, (proportional // 2**20, resident // 2**20, len(sizes)))


def visit(page: Page, url: str, title: str) -> None:
    page.goto(url)
    page.get_by_role("button", name=title).last.click()
    expect(page.locator(".st-key-status")).to_contain_text("proven best")
    for link, landmark in (("Editor", "canvas"), ("Models", ".katex"), ("Compare", ".js-plotly-plot:visible")):
        page.get_by_role("link", name=link).first.click()
        expect(page.locator(landmark).first).to_be_visible()
    expect(page.get_by_text("The search engine takes over")).to_have_count(0)
    expect(page.get_by_role("progressbar")).to_have_count(0)
    expect(page.get_by_test_id("stException")).to_have_count(0)
    expect(page.get_by_text("more memory than it may use")).to_have_count(0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--total-mb", type=int, default=1024)
    parser.add_argument("--compiled", action="store_true")
    args = parser.parse_args()
    expect.set_options(timeout=PATIENCE_MS)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as cache:
        settings = {"ASALBP_TOTAL_MEMORY_MB": str(args.total_mb)}
        if args.compiled:
            compile_search()
        else:
            settings["ASALBP_CACHE_DIR"] = cache
        with chromium() as browser, app_server(environment=settings) as server:
            (scales := Scales(server.process.pid)).start()
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.set_default_timeout(PATIENCE_MS)
            print_heading(["After", "Peak so far (MB)", "Resident (MB)", "Processes"])
            for sample in SAMPLES:
                visit(page, server.url, sample.title)
                print_row([sample.title, *scales.peak])
            scales.done.set()
    if scales.peak[0] > args.total_mb:
        sys.exit(f"The app took more than {args.total_mb} MB.")


if __name__ == "__main__":
    main()
