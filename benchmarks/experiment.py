"""The paper's experiment: MP against MM as printed, with the tuned MM and the search beside them.

    python -m benchmarks.experiment FOLDER [--problem 1|2] [--time-limit S] [--solver NAME]

FOLDER, or its parent, holds a cases.csv with the columns file, cycle_time and stations. Every case whose file lies
in FOLDER is run, and a Markdown table is printed for each problem.
"""

import argparse
import csv
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import mean, median
from typing import Any, NamedTuple

import asalbp
from asalbp.analysis.programs.builds import BUILDERS, ModelFactory
from asalbp.domain.question import Question
from asalbp.domain.times import format_time
from asalbp.engines.milp.model import Size
from asalbp.engines.milp.process import solve_model, warm_up
from asalbp.engines.milp.solvers import find_solver
from asalbp.engines.progress import Limits, Progress
from asalbp.engines.warmup import compile_search
from asalbp.views.wording import rounded

GIVEN = {"1": "cycle_time", "2": "stations"}
COLUMNS = (
    *("Global routes", "Partial routes", "Constraints MP", "Constraints MM", "Variables MP", "Variables MM"),
    *("MP (s)", "MM (s)", "Improvement (%)", "Tuned MM (s)", "Search (s)", "Optimum"),
)


class Run(NamedTuple):
    seconds: float
    optimum: Any = None  # None if the limit came first

    def __str__(self) -> str:
        return f"{self.seconds:.3f}" if self.optimum is not None else f"{self.seconds:.0f}†"


class Trial(NamedTuple):
    """`mp` and `mm` are None for a model too big to build."""

    description: list[Any]
    mp: Run | None
    mm: Run | None
    tuned: Run | None
    search: Run | None

    @property
    def runs(self) -> tuple[Run | None, ...]:
        return self.mp, self.mm, self.tuned, self.search

    @property
    def improvement(self) -> float | None:
        """The share of MP's time that MM saves, in percent; unknown unless one of them finished."""
        if self.mp and self.mm and (self.mp.optimum, self.mm.optimum) != (None, None):
            return 100 * (1 - self.mm.seconds / self.mp.seconds)
        return None

    def cells(self) -> list[Any]:
        optima = {run.optimum for run in self.runs if run} - {None}
        if len(optima) > 1:
            sys.exit(f"the engines disagree on {self.description[0]}: {sorted(optima)}")
        gain = ""
        if self.mp and self.mm and self.improvement is not None:
            gain = f"{'>' * (self.mp.optimum is None)}{'<' * (self.mm.optimum is None)}{self.improvement:.0f}"
        mp, mm, tuned, search = (run or "too big" for run in self.runs)
        return [*self.description, mp, mm, gain, tuned, search, optima.pop() if optima else ""]


def run_model(factory: ModelFactory, engine: str, seconds: float, solver: str | None) -> Run | None:
    """Build and solve one model. The solver gets no starting line, and must finish by itself."""
    warm_up()
    limits, progress = Limits(seconds, solver=solver), Progress(factory.problem)
    try:
        finished = solve_model(BUILDERS[engine], factory.problem, factory.scope, limits, progress)
    except asalbp.InputError:
        return None
    is_solved = finished and progress.proven
    return Run(limits.seconds_used, factory.encoding.bound(progress.objective) if is_solved else None)


def run_engine(graph: asalbp.SGraph, engine: str, **arguments: Any) -> Run | None:
    warm_up()
    try:
        result = asalbp.solve(graph, engine=engine, **arguments)
    except asalbp.InputError:
        return None
    return Run(result.seconds, result.objective if result.status == "optimal" else None)


def trial(path: Path, given: dict[str, Any], seconds: float, solver: str | None) -> Trial:
    graph = asalbp.read(path)
    question = Question.ask(graph, **given)
    factory = ModelFactory(question)
    sizes: list[Size | None] = []
    for engine in ("mp", "mm-printed"):
        try:
            sizes.append(factory.size(engine))
        except asalbp.InputError:
            sizes.append(None)
    counts = [
        graph.route_combinations,
        1 + sum(len(routes) for _, routes in graph.subassemblies),  # the paper counts route 0
        *(size and size.constraints for size in sizes),
        *(size and size.variables for size in sizes),
    ]
    asked = format_time(question.cycle_time) if question.cycle_time else question.stations
    return Trial(
        [path.stem, len(graph.tasks), asked, *("" if count is None else f"{count:,}" for count in counts)],
        run_model(factory, "mp", seconds, solver),
        run_model(factory, "mm-printed", seconds, solver),
        run_engine(graph, "mm", time_limit=seconds, solver=solver, **given),
        run_engine(graph, "search", time_limit=seconds, **given),
    )


def cases(folder: Path, given: str) -> Iterator[tuple[Path, dict[str, str]]]:
    folder = folder.resolve()
    listing = next((each / "cases.csv" for each in (folder, folder.parent) if (each / "cases.csv").is_file()), None)
    if listing is None:
        sys.exit(f"there is no cases.csv in {folder} or in its parent")
    for case in csv.DictReader(listing.read_text(encoding="utf-8").splitlines()):
        if case.get(given) and (path := listing.parent / case["file"]).is_relative_to(folder):
            yield path, {given: case[given]}


def summary(trials: Sequence[Trial], seconds: float) -> Iterator[str]:
    yield f"† stopped at the limit of {seconds:g} s."
    if gains := [each.improvement for each in trials if each.improvement is not None]:
        yield f"Improvement of MM over MP in {len(gains)} cases: mean {mean(gains):.0f}%, median {median(gains):.0f}%."
    for place, name in enumerate(("MP", "MM", "Tuned MM", "Search")):
        runs = [run for each in trials if (run := each.runs[place])]
        solved, total = sum(run.optimum is not None for run in runs), sum(run.seconds for run in runs)
        yield f"{name} solved {solved} of {len(trials)} in {rounded(total)} s."


def print_row(cells: Sequence[Any]) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--problem", choices=GIVEN, help="only ASALBP-1, or only ASALBP-2")
    parser.add_argument("--time-limit", type=float, default=10, help="seconds for each run (default: %(default)s)")
    parser.add_argument("--solver", help="default: HiGHS")
    args = parser.parse_args(argv)
    try:
        find_solver(args.solver)
    except asalbp.InputError as error:
        parser.error(str(error))
    compile_search()
    for problem in args.problem or GIVEN:
        trials = []
        print(f"ASALBP-{problem}\n")
        print_row(["Case", "Tasks", GIVEN[problem].replace("_", " ").capitalize(), *COLUMNS])
        print_row(["---", *["--:"] * (2 + len(COLUMNS))])
        for path, given in cases(args.folder, GIVEN[problem]):
            trials.append(trial(path, given, args.time_limit, args.solver))
            print_row(trials[-1].cells())
        print("", *summary(trials, args.time_limit), "", sep="\n")


if __name__ == "__main__":
    main()
