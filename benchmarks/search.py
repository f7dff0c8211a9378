"""The search on sets of cases with known bounds, with its peers timed in the same run.

    python -m benchmarks.search FOLDER [SET ...] [--time-limit S] [--mm SET] [--bbr PROGRAM]

FOLDER holds a cases.csv. `--mm` runs the MM engine on a set too. `--bbr` runs a build of Sewell and Jacobson's
BB&R on every set that it can read: ASALBP-1 without alternatives.
"""

import argparse
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from pathlib import Path
from statistics import mean
from typing import NamedTuple

import psutil

import asalbp
from asalbp.engines.warmup import compile_search
from benchmarks.cases import Case, print_heading, print_row, read_cases

COLUMNS = ("Set", "Engine", "Cases", "Wrong", "Proven", "At best known", "Mean gap", "In all", "Slowest", "Peak memory")


class Run(NamedTuple):
    value: Decimal | int
    bound: Decimal | int
    seconds: float
    peak_bytes: int = 0


def run_engine(engine: str, time_limit: float, case: Case) -> Run:
    graph, process, peak_bytes = asalbp.read(case.path), psutil.Process(), 0

    def note_memory() -> bool:
        nonlocal peak_bytes
        peak_bytes = max(peak_bytes, process.memory_info().rss)
        return False

    # The MILP engines work in a process of their own, which this would not see.
    watch = note_memory if engine == "search" else None
    started = time.perf_counter()
    result = asalbp.solve(graph, **case.question, engine=engine, time_limit=time_limit, should_stop=watch)
    return Run(result.objective, result.lower_bound, time.perf_counter() - started, peak_bytes)


def run_bbr(program: Path, time_limit: float, case: Case) -> Run:
    """The time includes starting the program, but not writing its input."""
    graph = asalbp.read(case.path)
    number = {key: place for place, key in enumerate(graph.order, 1)}
    lines = [
        *("<number of tasks>", len(number), "<cycle time>", "00", "<order strength>", "0.0", "<task times>"),
        *(f"{place} {graph.node[key].time}" for key, place in number.items()),
        "<precedence relations>",
        *(f"{number[before]},{number[after]}" for before, after in graph.arcs),
        "<end>",
    ]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "case.alb").write_text("\n".join(map(str, lines)), encoding="ascii")
        options = ["-b", "1", "-t", str(round(time_limit)), "-c", case.question["cycle_time"], "case.alb"]
        started = time.perf_counter()
        printed = subprocess.run([program.resolve(), *options], cwd=folder, capture_output=True, text=True).stdout
        seconds = time.perf_counter() - started
    stations, proven = map(int, re.findall(r"UB: (\d+) verified_optimality (\d)", printed)[-1])
    return Run(stations, stations if proven else 0, seconds)


def report(name: str, cases: list[Case], solve: Callable[[Case], Run]) -> int:
    """Print the set's row, and give the number of results that contradict what is known."""
    runs = [(case, solve(case)) for case in cases]
    for case, run in runs:
        if run.value != case.upper or run.bound != run.value:
            found = f"{run.bound}..{run.value}, known {case.lower}..{case.upper}"
            print(f"{name}: {case.path.name} {case.question}: {found}", file=sys.stderr)
    wrong = sum(run.value < case.lower or run.bound > case.upper for case, run in runs)
    peak_bytes = max(run.peak_bytes for _, run in runs)
    print_row(
        [
            *(cases[0].set_name, name, len(cases), wrong),
            sum(run.bound == run.value for _, run in runs),
            sum(run.value <= case.upper for case, run in runs),
            f"{mean(run.value / case.upper - 1 for case, run in runs):+.3%}",
            f"{sum(run.seconds for _, run in runs):.2f} s",
            f"{max(run.seconds for _, run in runs):.2f} s",
            f"{peak_bytes / 2**20:.0f} MB" if peak_bytes else "",
        ]
    )
    return wrong


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("sets", nargs="*")
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--mm", action="append", default=[], metavar="SET")
    parser.add_argument("--bbr", type=Path, metavar="PROGRAM")
    arguments = parser.parse_args()
    everything, wrong = read_cases(arguments.folder), 0
    compile_search()
    print_heading(COLUMNS)
    for name in arguments.sets or dict.fromkeys(case.set_name for case in everything):
        if not (cases := [case for case in everything if case.set_name == name]):
            parser.error(f"there is no set '{name}'")
        for engine in ("search", "mm") if name in arguments.mm else ("search",):
            wrong += report(engine, cases, partial(run_engine, engine, arguments.time_limit))
        if arguments.bbr and all("cycle_time" in case.question and case.path.suffix != ".csv" for case in cases):
            report("BB&R", cases, partial(run_bbr, arguments.bbr, arguments.time_limit))
    return int(wrong > 0)


if __name__ == "__main__":
    sys.exit(main())
