"""The whole staircase of each graph, beside solving each of its steps alone.

python -m benchmarks.staircase FILE ... [--time-limit S]
"""

import argparse
import time
from pathlib import Path

import asalbp
from asalbp.engines.warmup import compile_search
from benchmarks.cases import print_heading, print_row


def measure(path: Path, time_limit: float) -> list[object]:
    graph, pictures = asalbp.read(path), []
    started = time.perf_counter()
    steps = asalbp.tradeoff(graph, time_limit=time_limit, on_progress=lambda _: pictures.append(time.perf_counter()))
    together = time.perf_counter() - started
    alone = sum(asalbp.solve(graph, stations=step.max_stations, time_limit=time_limit).seconds for step in steps)
    proven = sum(step.status == "optimal" for step in steps) / len(steps)
    first_picture = f"{1000 * (pictures[0] - started):.0f} ms"
    return [path.stem, len(steps), f"{proven:.0%}", first_picture, f"{together:.2f} s", f"{alone:.2f} s"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--time-limit", type=float, default=10)
    arguments = parser.parse_args()
    compile_search()
    print_heading(["Graph", "Steps", "Proven", "First staircase", "Whole staircase", "Each step alone"])
    for path in arguments.files:
        print_row(measure(path, arguments.time_limit))


if __name__ == "__main__":
    main()
