"""Many browsers on one local server: page latency, memory, and whether anyone sees an error or another's data.

python -m benchmarks.visitors [--browsers 10] [--solves 200] [--pause 2]

Each visitor uploads a product of their own, asks for new cycle times, and halfway draws one more task in the Editor.
Every answer on the page is compared with one worked out beforehand.
"""

import argparse
import random
import re
import statistics
import sys
import threading
import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal

import psutil
from playwright.sync_api import FilePayload, Page, expect

import asalbp
from asalbp.domain.sgraph import Node, SGraph
from asalbp.files.formats.instance_csv import to_csv
from asalbp.files.samples import SAMPLES
from asalbp.processes import family_memory_mb
from asalbp.views.wording import status_sentence
from benchmarks.harness import Server, app_server, chromium

PATIENCE_MS = 90_000
ADDED_TIME = 40
MARK = re.compile(rb"Visitor(\d+)x")


class Record:
    def __init__(self, server: Server, sample_every: int) -> None:
        self.seconds: dict[str, list[float]] = defaultdict(list)
        self.memory: list[tuple[int, float, float]] = []
        self.faults: list[str] = []
        self._server, self._sample_every = psutil.Process(server.process.pid), sample_every
        self._lock = threading.Lock()

    @contextmanager
    def timing(self, action: str) -> Iterator[None]:
        started = time.perf_counter()
        yield
        with self._lock:
            self.seconds[action].append(time.perf_counter() - started)
            if action == "new cycle time" and (solves := len(self.seconds[action])) % self._sample_every == 0:
                own = self._server.memory_info().rss / 2**20
                self.memory.append((solves, own, family_memory_mb(self._server) - own))
                print(f"{solves} solves so far, {len(self.faults)} faults", file=sys.stderr, flush=True)


class Visit:
    """One visitor's product, which bears their mark in every name, and the answers that they must be shown."""

    def __init__(self, number: int, solves: int, pause: float) -> None:
        self.number, self._pause, self._rng = number, pause, random.Random(number)
        sample = SAMPLES[2].graph
        nodes = [replace(node, time=node.time + number, name=f"Visitor{number}x") for node in sample.nodes]
        self._graph = replace(sample, nodes=tuple(nodes))
        edited = replace(sample, nodes=(*nodes, Node("added", Decimal(ADDED_TIME))))
        shortest = int(edited.shortest_cycle_time())
        cycle_times = self._rng.sample(range(shortest + 1, shortest + 10 * solves), solves)
        self._before = {each: _answer(self._graph, each) for each in cycle_times[: solves // 2]}
        self._after = {each: _answer(edited, each) for each in cycle_times[solves // 2 :]}

    def run(self, url: str, record: Record, together: threading.Barrier) -> None:
        with chromium() as browser:
            page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
            page.set_default_timeout(PATIENCE_MS)
            page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: self._read(frame, record)))
            page.goto(url)
            upload = page.locator("input[type=file]")
            upload.wait_for(state="attached")
            together.wait(PATIENCE_MS / 1000)
            self._think(page)
            with record.timing("upload"):
                file = FilePayload(name="line.csv", mimeType="text/csv", buffer=to_csv(self._graph).encode())
                upload.set_input_files(file)
                expect(page.locator(".st-key-status")).to_contain_text("proven best")
            self._solve(page, self._before, record)
            self._edit(page, record)
            self._solve(page, self._after, record)

    def _solve(self, page: Page, answers: dict[int, str], record: Record) -> None:
        for cycle_time, answer in answers.items():
            self._think(page)
            field = page.get_by_label("Exact cycle time")
            field.fill(str(cycle_time))
            with record.timing("new cycle time"):
                field.press("Enter")
                expect(page.get_by_test_id("stMetricValue").first).to_have_text(f"{cycle_time} {self._graph.unit}")
                expect(page.locator(".st-key-status h2")).to_have_text(re.compile(rf"(?<!\d){answer}"))

    def _edit(self, page: Page, record: Record) -> None:
        canvas = page.get_by_role("application", name="S-graph canvas")
        with record.timing("change of page"):
            page.get_by_test_id("stTopNavLink").filter(has_text="Editor").first.click()
            expect(canvas).to_have_attribute("data-pending", "0")
        self._think(page)
        canvas.dblclick(position={"x": 100, "y": 100})
        page.keyboard.type(str(ADDED_TIME))
        with record.timing("edit"):
            page.keyboard.press("Enter")
            expect(page.get_by_text(f"{len(self._graph.tasks) + 1} tasks")).to_be_visible()
        with record.timing("change of page"):
            page.get_by_test_id("stTopNavLink").filter(has_text="Balance").first.click()
            expect(page.locator(".st-key-status")).to_contain_text("proven best")

    def _think(self, page: Page) -> None:
        page.wait_for_timeout(2000 * self._pause * self._rng.random())

    def _read(self, frame: bytes | str, record: Record) -> None:
        frame = frame.encode() if isinstance(frame, str) else frame
        if others := {int(number) for number in MARK.findall(frame)} - {self.number}:
            record.faults.append(f"visitor {self.number} was sent data of {others}")


def _answer(graph: SGraph, cycle_time: int) -> str:
    return status_sentence(asalbp.solve(graph, cycle_time=cycle_time))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--browsers", type=int, default=10)
    parser.add_argument("--solves", type=int, default=200, help="in all")
    parser.add_argument("--pause", type=float, default=2, help="the mean seconds between a visitor's actions")
    args = parser.parse_args()
    expect.set_options(timeout=PATIENCE_MS)
    visits = [Visit(number, args.solves // args.browsers, args.pause) for number in range(args.browsers)]
    with app_server() as server, ThreadPoolExecutor(args.browsers) as threads:
        record, together = Record(server, max(1, args.solves // 5)), threading.Barrier(args.browsers)
        # Real browsers have machines of their own; these must at least not take the processor from the server.
        psutil.Process().nice(getattr(psutil, "IDLE_PRIORITY_CLASS", 15))
        runs = [threads.submit(visit.run, server.url, record, together) for visit in visits]
        record.faults += [str(run.exception()) for run in runs if run.exception()]
        if "Traceback" in server.log():
            record.faults.append(server.log())
        print(f"The server used {sum(psutil.Process(server.process.pid).cpu_times()[:2]):.0f} s of processor time.\n")
    print("| Action | Count | Median s | 95th percentile s |\n|---|---|---|---|")
    for action, seconds in record.seconds.items():
        slow = sorted(seconds)[int(0.95 * len(seconds))]
        print(f"| {action} | {len(seconds)} | {statistics.median(seconds):.2f} | {slow:.2f} |")
    print("\n| Solves | Server MB | Workers MB |\n|---|---|---|")
    for solves, own, workers in record.memory:
        print(f"| {solves} | {own:.0f} | {workers:.0f} |")
    print(f"\n{len(record.faults)} errors or mixed-up results", *record.faults, sep="\n")
    return int(bool(record.faults))


if __name__ == "__main__":
    sys.exit(main())
