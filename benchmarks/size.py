"""The largest graphs through the real command line: seconds and peak memory, and how soon too much is refused.

python -m benchmarks.size [--time-limit S]
"""

import argparse
import json
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from pathlib import Path

import psutil

from asalbp.domain.sgraph import MAX_TASKS
from asalbp.engines.warmup import compile_search
from asalbp.processes import family_memory_mb

SUBASSEMBLIES, ROUTES, TASKS_IN_ROUTE = 200, 3, 4
MOST_MEMORY_MB, SLACK_SECONDS, REFUSAL_SECONDS = 2000, 10, 5


def chain(tasks: int, rng: random.Random) -> Iterator[str]:
    for task in range(1, tasks + 1):
        yield f"{task},{rng.randint(1, 100)},{task - 1 or ''},,"


def wide(rng: random.Random) -> Iterator[str]:
    """Common tasks with two predecessors each among the first hundred; routes that reorder and retime their tasks."""
    common = MAX_TASKS - SUBASSEMBLIES * TASKS_IN_ROUTE
    for task in range(1, common + 1):
        before = ";".join(map(str, rng.sample(range(1, 101), 2))) if task > 100 else ""
        yield f"{task},{rng.randint(1, 100)},{before},,"
    for subassembly in range(SUBASSEMBLIES):
        first = common + 1 + subassembly * TASKS_IN_ROUTE
        entry = rng.randint(1, common)
        for route in range(ROUTES):
            order = rng.sample(range(first, first + TASKS_IN_ROUTE), TASKS_IN_ROUTE)
            for previous, task in zip([entry, *order], order, strict=False):
                yield f"{task},{rng.randint(1, 100)},{previous},S{subassembly},R{route}"


def written(path: Path, rows: Iterable[str]) -> Path:
    path.write_text("\n".join(["task,time,predecessors,subassembly,route", *rows]), encoding="utf-8")
    return path


def measure(path: Path, options: str, time_limit: float) -> tuple[int, str, float, float]:
    """The exit status, what was printed, the seconds, and the peak memory of all its processes in MB."""
    command = [sys.executable, "-m", "asalbp", "solve", str(path), *options.split(), f"--time-limit={time_limit}"]
    started, peak = time.perf_counter(), 0.0
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        with subprocess.Popen([*command, "--json"], stdout=out, stderr=err) as child:
            process = psutil.Process(child.pid)
            while child.poll() is None:
                peak = max(peak, family_memory_mb(process))
                time.sleep(0.05)
        seconds, stream = time.perf_counter() - started, err if child.returncode else out
        stream.seek(0)
        return child.returncode, stream.read().decode(errors="replace").strip(), seconds, peak


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--time-limit", type=float, default=10)
    limit = parser.parse_args().time_limit
    compile_search()
    rng, misses = random.Random(1), 0
    print("| Graph | Options | Seconds | Peak MB | Answer |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        large = [
            written(Path(scratch, "chain.csv"), chain(MAX_TASKS, rng)),
            written(Path(scratch, "wide.csv"), wide(rng)),
        ]
        too_long = written(Path(scratch, "200000-tasks.csv"), chain(200_000, rng))
        cases = [(path, options, 0) for path in large for options in ("--cycle-time 300", "--stations 500")]
        cases += [(large[0], "--cycle-time 300 --engine mm", 2), (large[1], "--cycle-time 300 --engine mp", 2)]
        for path, options, expected in [*cases, (too_long, "--cycle-time 300", 2)]:
            status, printed, seconds, peak = measure(path, options, limit)
            allowed = REFUSAL_SECONDS if expected else limit + SLACK_SECONDS
            met = status == expected and seconds <= allowed and peak < MOST_MEMORY_MB
            misses += not met
            answer = printed if status else _in_brief(json.loads(printed))
            print(f"| {path.stem} | `{options}` | {seconds:.1f} | {peak:.0f} | {'' if met else 'MISSED: '}{answer} |")
    return int(misses > 0)


def _in_brief(answer: dict[str, object]) -> str:
    return "{stations} stations, cycle time {cycle_time}, bound {lower_bound}".format(**answer)


if __name__ == "__main__":
    sys.exit(main())
