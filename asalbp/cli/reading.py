"""The options with which every command reads its file."""

import argparse
import re
from dataclasses import fields

from asalbp.cli.console import say
from asalbp.domain.sgraph import SGraph
from asalbp.files import graph_of, project_of, read_files
from asalbp.files.findings import Choice
from asalbp.files.options import ALLOWED, LIST_ROLES, ROLES, Options, option_of
from asalbp.project import Project
from asalbp.project.doubts import open_doubts

_MOST_ROWS = 1_100_000
_ROLE_HELP = {
    "quantity": "multiplies the time",
    "allowed_stations": "where each task may be done: 3, 2-4 or 1;5..7",
    "same_station_as": "the tasks that share its station",
    "apart_from": "the tasks that never share its station",
    "station_type": "tasks of two types never share a station",
    "current_station": "where each task is done today",
    "max_copies": "how often its station may be built",
    "measure": "an amount that adds up at a station",
    "model": "the times of one product model",
    "time_part": "one of the parts that add up to the time",
}


def add_read_options(parser: argparse.ArgumentParser) -> None:
    about = "Needed only when a message asks for one. A COLUMN is a heading, a letter, a number, or none."
    add = parser.add_argument_group("reading a table", about).add_argument
    add("--sheet", metavar="NAME", help="the sheet with the tasks")
    add("--header-row", metavar="ROW", type=int, help="the row with the headings; 0 if there is none")
    for role in ROLES:
        add(_flag(f"{role}_column"), metavar="COLUMN", help=_ROLE_HELP.get(role))
    for role in LIST_ROLES:
        about = f"{_ROLE_HELP[role]}; may be repeated"
        add(_flag(f"{role}_column"), metavar="COLUMN", action="append", dest=option_of(role), help=about)
    add("--count-from", metavar="N", type=int, help="number the tasks from N, where the table has no ids")
    add("--arcs", metavar="FILE", help="a second file with the arcs: pairs of tasks, or a matrix")
    add("--arcs-sheet", metavar="NAME", help="the sheet with the arcs, or none")
    add("--arcs-direction", choices=ALLOWED["arcs_direction"], help="forward: a row's first task comes first")
    add("--encoding", metavar="NAME", help="of a text file, such as cp1250")
    add("--separator", metavar="CHAR", help="of a text file: a character, tab, space or aligned")
    add("--decimal", metavar="SIGN", choices=ALLOWED["decimal"], help="the decimal sign: . or ,")
    add("--unit", help="of the times that state none: s, min or h")
    add("--clock", choices=ALLOWED["clock"], help="what a time such as 1:15 means")
    add("--blank-routes", choices=ALLOWED["blank_routes"], help="where a task with empty route cells belongs")
    add("--skip-rows", metavar="ROWS", type=_rows, action="extend", default=[], help="rows to leave out: 3,14-16")
    add("--keep-rows", metavar="ROWS", type=_rows, action="extend", default=[], help="tasks that look like totals")
    add("--cell", metavar="CELL=TEXT", type=_cell, action="append", default=[], dest="cells", help='as in "C10=4;10"')


def read_graph(args: argparse.Namespace) -> SGraph:
    return graph_of(read_project(args))


def read_project(args: argparse.Namespace, with_doubts: bool = False) -> Project:
    given = {option.name: getattr(args, option.name) for option in fields(Options)}
    given["cells"] = dict(args.cells)
    reading = read_files(args.file, args.arcs, Options(**given))
    for warning in reading.findings.warnings:
        say(f"warning: {warning.with_hint(_as_flag)}")
    project = project_of(reading, _as_flag)
    if reading.skipped:
        say(f"read {reading.summary()}")
    told = {warning.message.casefold() for warning in reading.findings.warnings}
    for doubt in open_doubts(project) if with_doubts else ():
        if doubt.message.casefold().removesuffix(".") not in told:
            say(f"warning: {doubt.message}")
    return project


def _rows(text: str) -> list[int]:
    spans = [re.fullmatch(r"(\d+)(?:-(\d+))?", part.strip()) for part in text.split(",")]
    if not all(spans):
        raise argparse.ArgumentTypeError(f"'{text}' is not a list of rows, such as 3,14-16")
    return [row for span in spans if span for row in range(int(span[1]), min(int(span[2] or span[1]), _MOST_ROWS) + 1)]


def _cell(text: str) -> tuple[str, str]:
    address, equals, content = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"'{text}' is not a cell and its text, such as C10=4;10")
    return address.strip(), content


def _flag(option: str) -> str:
    return f"--{option.replace('_', '-')}"


def _as_flag(choice: Choice) -> str:
    option, values = choice.option, [choice.value]
    if option == "cells":
        option, values = "cell", ["=".join(cell) for cell in choice.value.items()]
    elif option.endswith("_columns"):
        option, values = option.removesuffix("s"), choice.value
    elif isinstance(choice.value, tuple):
        values = [",".join(map(str, choice.value))]
    words = (value if re.fullmatch(r"[\w.:]+", value) else f'"{value}"' for value in map(str, values))
    return " ".join(f"{_flag(option)} {word}" for word in words)
