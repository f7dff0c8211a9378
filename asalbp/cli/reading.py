"""The options with which every command reads its file."""

import argparse
import re
from dataclasses import fields

from asalbp.cli.console import say
from asalbp.domain.sgraph import SGraph
from asalbp.files import project_of, read_files
from asalbp.files.findings import Choice
from asalbp.files.options import ALLOWED, ROLES, Options
from asalbp.project import Project

_MOST_ROWS = 1_100_000


def add_read_options(parser: argparse.ArgumentParser) -> None:
    about = "Needed only when a message asks for one. A COLUMN is a heading, a letter, a number, or none."
    add = parser.add_argument_group("reading a table", about).add_argument
    add("--sheet", metavar="NAME", help="the sheet with the tasks")
    add("--header-row", metavar="ROW", type=int, help="the row with the headings; 0 if there is none")
    for role in ROLES:
        add(f"--{role}-column", metavar="COLUMN")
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
    return read_project(args).graph


def read_project(args: argparse.Namespace) -> Project:
    given = {option.name: getattr(args, option.name) for option in fields(Options)}
    given["cells"] = dict(args.cells)
    reading = read_files(args.file, args.arcs, Options(**given))
    for warning in reading.findings.warnings:
        say(f"warning: {warning.with_hint(_as_flag)}")
    project = project_of(reading, _as_flag)
    if reading.skipped:
        say(f"read {reading.summary()}")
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


def _as_flag(choice: Choice) -> str:
    flag, value = choice.option.replace("_", "-"), str(choice.value)
    if choice.option == "cells":
        flag, value = "cell", "=".join(*choice.value.items())
    elif isinstance(choice.value, tuple):
        value = ",".join(map(str, choice.value))
    return f"--{flag} {value}" if re.fullmatch(r"[\w.:]+", value) else f'--{flag} "{value}"'
