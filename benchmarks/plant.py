"""Cases with restrictions, product models and copies, whose bounds are known.

    python -m benchmarks.plant FOLDER [SET ...] [--engine E] [--time-limit S]

FOLDER holds a cases.jsonl. Each line has `set`, `file`, `question` (the keywords of `solve`) and `known`: the lower
and upper bound on the objective, or null where no line exists. A preference is asked for, but not judged.
"""

import argparse
import json
import math
import sys
import time
from pathlib import Path
from typing import Any, NamedTuple

import asalbp
from asalbp.engines.warmup import compile_search
from benchmarks.cases import print_heading, print_row

_ROUNDING = 2e-6  # results have six places


class Run(NamedTuple):
    is_wrong: bool
    is_proven: bool
    is_best: bool
    seconds: float


def run_case(folder: Path, case: dict[str, Any], engine: str, time_limit: float) -> Run:
    graph, started = asalbp.read(folder / case["file"]), time.perf_counter()
    result = asalbp.solve(graph, **case["question"], engine=engine, time_limit=time_limit)
    seconds = time.perf_counter() - started
    lower, upper = (math.inf if each is None else each for each in case["known"] or (None, None))
    value = float(result.objective) if result.has_line else math.inf
    bound = math.inf if result.status == "infeasible" else float(result.lower_bound)
    if bound < value or value > upper + _ROUNDING:
        print(f"{case['file']} {case['question']}: {bound:g}..{value:g}, known {lower:g}..{upper:g}", file=sys.stderr)
    is_wrong = value < lower - _ROUNDING or bound > upper + _ROUNDING
    return Run(is_wrong, bound == value, value <= upper + _ROUNDING, seconds)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("sets", nargs="*", default=["traps", "restricted", "mixed", "parallel"])
    parser.add_argument("--engine", default="auto")
    parser.add_argument("--time-limit", type=float, default=10)
    arguments = parser.parse_args()
    everything = list(map(json.loads, (arguments.folder / "cases.jsonl").read_text("utf-8").splitlines()))
    compile_search()
    print_heading(["Set", "Engine", "Cases", "Wrong", "Proven", "At best known", "In all", "Slowest"])
    any_wrong = False
    for name in arguments.sets:
        if not (cases := [case for case in everything if case["set"] == name]):
            parser.error(f"there is no set '{name}'")
        runs = [run_case(arguments.folder, case, arguments.engine, arguments.time_limit) for case in cases]
        wrong, proven, best, seconds = map(sum, zip(*runs, strict=True))
        slowest = max(run.seconds for run in runs)
        print_row([name, arguments.engine, len(runs), wrong, proven, best, f"{seconds:.2f} s", f"{slowest:.2f} s"])
        any_wrong |= wrong > 0
    return int(any_wrong)


if __name__ == "__main__":
    sys.exit(main())
