"""How even the lines of a plain solve are, and what the evening costs.

    python -m benchmarks.evening [FOLDER]

The samples are solved at 20 cycle times each, and compared with `prefer="even-loads"`. With a FOLDER, as for
benchmarks.search, it also gives the evening's share of the time of the set scholl1.
"""

import argparse
import time
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

import asalbp
from asalbp.domain.question import Question
from asalbp.engines.encoding import Encoding
from asalbp.engines.preferences.evening import evened
from asalbp.engines.progress import Limits
from asalbp.engines.warmup import compile_search
from asalbp.paths import app_root
from asalbp.solving.solve import run_engine, solve_question
from benchmarks.cases import read_cases

SAMPLES = ("desk-lamp", "worm-gearbox", "city-e-bike", "washing-machine")


def sample_questions() -> Iterator[tuple[str, Question]]:
    for name in SAMPLES:
        graph = asalbp.read(app_root() / "sample_graphs" / f"{name}.csv")
        for k in range(20):
            yield name, Question.ask(graph, graph.shortest_cycle_time() * (1 + Decimal(k) / 8))


def evening_seconds(question: Question) -> float:
    encoding = Encoding(question)
    plan = run_engine("search", encoding, None, Limits(10), 1, None, lambda: False).plan
    assert plan is not None
    start = time.perf_counter()
    evened(encoding.problem, plan)
    return time.perf_counter() - start


def samples(time_limit: float) -> None:
    """The gaps are to the proven bound, so an unproven case can only look worse than it is."""
    gaps, seconds, proven = [], [], 0
    for name, question in sample_questions():
        squares = sum(load**2 for load in solve_question(question).loads)
        best = asalbp.solve(question.graph, cycle_time=question.cycle_time, prefer="even-loads", time_limit=time_limit)
        assert best.preference is not None
        proven += best.preference.value == best.preference.lower_bound
        gaps.append(gap := float(squares / Decimal(best.preference.lower_bound)) - 1)
        seconds.append(evening_seconds(question))
        if gap > 0.002:
            print(f"  {name} at {question.cycle_time}: {gap:.2%} over the bound")
    print(
        f"samples: {len(gaps)} cases, {proven} with a proven least, {sum(gap <= 0.002 for gap in gaps)} within 0.2%, "
        f"worst {max(gaps):.2%}; the evening takes {1000 * sum(seconds) / len(seconds):.1f} ms, "
        f"at most {1000 * max(seconds):.1f} ms"
    )


def scholl1(folder: Path) -> None:
    whole = evening = 0.0
    for case in (case for case in read_cases(folder) if case.set_name == "scholl1"):
        question = Question.ask(asalbp.read(case.path), **case.question)
        start = time.perf_counter()
        solve_question(question, time_limit=10)
        whole += time.perf_counter() - start
        evening += evening_seconds(question)
    print(
        f"scholl1: {whole:.2f} s, of which the evening takes {evening:.2f} s: it adds {evening / (whole - evening):.0%}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--time-limit", type=float, default=2, help="seconds for each proof of the least sum")
    args = parser.parse_args()
    compile_search()
    samples(args.time_limit)
    if args.folder:
        scholl1(args.folder)


if __name__ == "__main__":
    main()
