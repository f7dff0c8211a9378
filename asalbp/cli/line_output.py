"""What `solve` and `evaluate` print and write about a line."""

import argparse
from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path

from asalbp.analysis.today import today
from asalbp.cli import options
from asalbp.cli.console import say, show, show_json, table
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.views.wording import (
    counted,
    narrowing_text,
    percent,
    preference_text,
    rounded,
    route_label,
    status_sentence,
    task_label,
    time_text,
    with_unit,
)

EXIT_STATUS = {"optimal": 0, "feasible": 0, "infeasible": 1, "invalid": 1, "unknown": 4}


def add_files(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--workbook", metavar="OUT.xlsx", type=Path, help="also write an Excel workbook")
    parser.add_argument("--report", metavar="OUT.html", type=Path, help="also write a report to read and print")


def check_files(args: argparse.Namespace) -> None:
    for path in filter(None, (args.workbook, args.report)):
        options.check_output(path, args.file)


def put_out(project: Project, question: Question, result: Result, args: argparse.Namespace) -> int:
    """Gives the exit status."""
    if args.json:
        show_json(result.to_dict())
    else:
        for line in _description(project, question, result):
            show(line)
    if result.has_line:
        _write_files(project, question, result, args)
    elif args.workbook or args.report:
        say("no file was written, as there is no line")
    return EXIT_STATUS[result.status]


def _description(project: Project, question: Question, result: Result) -> Iterator[str]:
    unit = question.graph.unit
    yield status_sentence(result, unit)
    yield from filter(None, [narrowing_text(question)])
    if not result.has_line:
        return
    yield (
        f"{counted(result.stations, 'station')} at cycle time {time_text(result.cycle_time, unit)}: "
        f"efficiency {percent(result.efficiency)}, balance delay {percent(result.balance_delay)}, "
        f"smoothness index {rounded(result.smoothness_index)}"
    )
    yield from filter(None, [preference_text(result)])
    if result.seconds:
        yield f"Engine {result.engine}, {result.seconds:.2f} s"
    if result.routes:
        yield from ("", "Routes", *(f"  {route_label(*choice)}" for choice in result.routes.items()))
    yield from ("", *_station_table(question, result))
    if result.violations:
        yield from ("", "Broken rules", *(f"  {violation.message}" for violation in result.violations))
    if question.prefer == "fewest-moves":
        yield from ("", *_moves(project, question, result))


def _station_table(question: Question, result: Result) -> Iterator[str]:
    graph = question.graph
    nodes = graph.performed(result.routes)
    figures: list[tuple[str, Sequence[Decimal | int]]] = [
        *([("Copies", result.copies)] if max(result.copies, default=1) > 1 else []),
        (with_unit("Load", graph.unit), result.loads),
        (with_unit("Idle", graph.unit), result.idle_times),
        *((with_unit(model, graph.unit), result.model_loads[model]) for model in question.shares),
        *((name, result.measures[name]) for name in question.station_limits),
    ]
    rows = [
        (
            str(place + 1),
            *(time_text(column[place]) for _, column in figures),
            "; ".join(task_label(nodes[task]) if task in nodes else task for task in tasks) or "(empty)",
        )
        for place, tasks in enumerate(result.assignment)
    ]
    return table(("Station", *(heading for heading, _ in figures), "Tasks"), rows)


def _moves(project: Project, question: Question, result: Result) -> Iterator[str]:
    from asalbp.views.today import gain_sentence, move_rows  # pandas would slow down every other answer

    graph, current = question.graph, today(question, project.current_routes)
    yield gain_sentence(graph, current.result, result)
    yield from (f"  {note}" for note in current.notes)
    for task, name, source, target in move_rows(graph, result.line):
        yield f"  {f'{task} {name}'.rstrip()}: {source} → {target}"


def _write_files(project: Project, question: Question, result: Result, args: argparse.Namespace) -> None:
    # Imported here: their libraries take longer to load than most lines take to solve.
    if args.workbook:
        from asalbp.views.reports.workbook import workbook

        args.workbook.write_bytes(workbook(question, result, project))
    if args.report:
        from asalbp.views.reports.report import report

        args.report.write_bytes(report(question, result, project).encode())
