"""`asalbp solve`: balance one line."""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from asalbp.cli import options
from asalbp.cli.console import say, show, show_json, table
from asalbp.cli.reading import read_project
from asalbp.cli.running import run_solver
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import format_time
from asalbp.engines import resolve_engine
from asalbp.errors import InputError
from asalbp.project import Project
from asalbp.solving.solve import solve
from asalbp.views.wording import (
    counted,
    percent,
    rounded,
    route_label,
    status_sentence,
    task_label,
    time_text,
    with_unit,
)

NO_LINE = 1


def add_parser(subparsers: Any) -> None:
    summary = "find the best line for a cycle time or a number of stations"
    parser = subparsers.add_parser("solve", help=summary, description=f"{summary.capitalize()}.")
    options.add_question(parser)
    options.add_solving(parser)
    parser.add_argument("--solver", metavar="NAME", help="the MILP solver of mm and mp (default: HiGHS)")
    parser.add_argument("--workbook", metavar="OUT.xlsx", type=Path, help="also write an Excel workbook")
    parser.add_argument("--report", metavar="OUT.html", type=Path, help="also write a report to read and print")
    options.add_file(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.solver and resolve_engine(args.engine) in ("search", "rules"):
        raise InputError("--solver goes with --engine mm or mp")
    for path in filter(None, (args.workbook, args.report)):
        options.check_output(path, args.file)
    project = read_project(args)
    graph = project.graph
    result = run_solver(
        solve,
        graph,
        args,
        lambda found: status_sentence(found, graph.unit),
        cycle_time=args.cycle_time,
        stations=args.stations,
        solver=args.solver,
    )
    if args.json:
        show_json(result.to_dict())
    else:
        for line in _description(graph, result):
            show(line)
    if result.status == "infeasible":
        if args.workbook or args.report:
            say("no file was written, as there is no line")
        return NO_LINE
    question = Question.ask(graph, args.cycle_time, args.stations, options.fixed_routes(args, graph))
    _write_reports(question, result, project, args)
    return 0


def _description(graph: SGraph, result: Result) -> Iterator[str]:
    yield status_sentence(result, graph.unit)
    if result.status == "infeasible":
        return
    yield (
        f"{counted(result.stations, 'station')} at cycle time {time_text(result.cycle_time, graph.unit)}: "
        f"efficiency {percent(result.efficiency)}, balance delay {percent(result.balance_delay)}, "
        f"smoothness index {rounded(result.smoothness_index)}"
    )
    yield f"Engine {result.engine}, {result.seconds:.2f} s"
    if result.routes:
        yield from ("", "Routes", *(f"  {route_label(*choice)}" for choice in result.routes.items()))
    nodes = graph.performed(result.routes)
    rows = [
        (str(number), format_time(load), format_time(idle), "; ".join(task_label(nodes[task]) for task in tasks))
        for number, (tasks, load, idle) in enumerate(
            zip(result.assignment, result.loads, result.idle_times, strict=True), 1
        )
    ]
    yield ""
    yield from table(("Station", with_unit("Load", graph.unit), with_unit("Idle", graph.unit), "Tasks"), rows)


def _write_reports(question: Question, result: Result, project: Project, args: argparse.Namespace) -> None:
    # Imported here: their libraries take longer to load than most lines take to solve.
    if args.workbook:
        from asalbp.views.reports.workbook import workbook

        args.workbook.write_bytes(workbook(question, result, project))
    if args.report:
        from asalbp.views.reports.report import report

        args.report.write_bytes(report(question, result, project).encode())
