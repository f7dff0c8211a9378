"""From letting go of the cycle-time slider to the redrawn Gantt chart: `python -m benchmarks.slider FILE`."""

import argparse
import statistics
from pathlib import Path

from playwright.sync_api import Page, expect

from asalbp.engines.warmup import compile_search
from benchmarks.harness import chromium, running_app

NEW_TARGET_MS, CACHED_TARGET_MS = 500, 150
PATIENCE_MS = 120_000

# Measured in the page, from the release of the button to the frame after the one that has the new chart.
STOPWATCH = """() => {
  window.redraws = 0;
  const chart = document.querySelector(".st-key-gantt .js-plotly-plot");
  if (!chart.isCounted) chart.on("plotly_afterplot", () => window.redraws++);
  chart.isCounted = true;
  window.redrawn = new Promise((resolve) => document.addEventListener("pointerup", (release) => {
    const look = () => {
      const wanted = document.querySelector("input[type=range]").value;
      const label = document.querySelector(".st-key-gantt .annotation-text")?.textContent ?? "";
      if (label.split(" ")[2] !== wanted) return requestAnimationFrame(look);
      requestAnimationFrame(() => resolve([wanted, performance.now() - release.timeStamp]));
    };
    requestAnimationFrame(look);
  }, { once: true, capture: true }));
}"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--moves", type=int, default=20)
    arguments = parser.parse_args()
    compile_search()
    with running_app() as url, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(PATIENCE_MS)
        page.goto(url)
        page.locator("input[type=file]").first.set_input_files(arguments.file)
        page.locator(".st-key-staircase .point").first.wait_for()
        wait_for_rest(page)
        places = [(move + 1) / (arguments.moves + 1) for move in range(arguments.moves)]
        rounds = (("new values", places, NEW_TARGET_MS), ("going back", places[-2::-1], CACHED_TARGET_MS))
        for name, shares, target in rounds:
            times, redraws = zip(*(slide_to(page, share) for share in shares), strict=True)
            print(
                f"{name}: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms, "
                f"{sum(time < target for time in times)} of {len(times)} under {target} ms, "
                f"{redraws.count(1)} drawn once"
            )


def slide_to(page: Page, share: float) -> tuple[float, int]:
    """Move the slider to a share of its length; gives the milliseconds to the new chart, and how often it was drawn."""
    slider = page.get_by_role("slider")
    before, track, thumb = slider.input_value(), page.get_by_test_id("stSlider").bounding_box(), slider.bounding_box()
    assert track and thumb
    page.mouse.move(track["x"] + share * track["width"], thumb["y"] + thumb["height"] / 2)
    page.mouse.down()
    expect(slider).not_to_have_value(before)
    page.evaluate(STOPWATCH)
    page.mouse.up()
    cycle_time, milliseconds = page.evaluate("window.redrawn")
    wait_for_rest(page)
    _icon, status = page.locator(".st-key-status h2").inner_text().split(maxsplit=1)
    print(f"{cycle_time:>10} {milliseconds:6.0f} ms  {status}")
    return milliseconds, page.evaluate("window.redraws")


def wait_for_rest(page: Page) -> None:
    expect(page.get_by_role("progressbar")).to_have_count(0, timeout=PATIENCE_MS)
    page.locator("[data-test-script-state=notRunning]").wait_for()
    page.wait_for_timeout(1000)  # a look at the line, as a person would take


if __name__ == "__main__":
    main()
