"""The very first start of the app, with nothing compiled: how soon a click on the first sample shows a line.

python -m benchmarks.first_start
"""

import re
import tempfile
import time

from playwright.sync_api import expect

from benchmarks.harness import app_server, chromium

PATIENCE_MS = 120_000


def main() -> None:
    expect.set_options(timeout=PATIENCE_MS)
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as cache,
        chromium() as browser,
        app_server(environment={"ASALBP_CACHE_DIR": cache}) as server,
    ):
        page = browser.new_page()
        opened = time.perf_counter()
        page.goto(server.url)
        button = page.get_by_role("button", name=re.compile("^Balance the")).first
        button.wait_for(timeout=PATIENCE_MS)
        clicked = time.perf_counter()
        print(f"The start page: {clicked - opened:.1f} s")
        button.click()
        page.locator(".js-plotly-plot .barlayer .point").first.wait_for(timeout=PATIENCE_MS)
        print(f"From a click made at once to the Gantt chart: {time.perf_counter() - clicked:.1f} s")
        expect(page.locator(".st-key-status")).to_contain_text("proven best")
        print(f"To its proof: {time.perf_counter() - clicked:.1f} s")


if __name__ == "__main__":
    main()
