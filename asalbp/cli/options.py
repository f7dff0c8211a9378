"""Options that several commands share. Numbers stay text: the solver reads them exactly, and words its refusals."""

import argparse
from pathlib import Path

from asalbp.cli.reading import add_read_options
from asalbp.engines import ENGINE_NAMES
from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.errors import InputError
from asalbp.solving.solve import DEFAULT_TIME_LIMIT


def add_file(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a task table, a project file, or an .IN2 or .alb file")
    add_read_options(parser)


def add_solving(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--engine", choices=ENGINE_NAMES, default="auto", help="default: %(default)s")
    parser.add_argument(
        "--time-limit", metavar="S", default=DEFAULT_TIME_LIMIT, help="seconds in all (default: %(default)s)"
    )
    parser.add_argument(
        "--memory-limit", metavar="MB", default=DEFAULT_MEMORY_MB, help="for the engine (default: %(default)s)"
    )
    add_json(parser)


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON in place of the table")


def check_output(path: Path, source: Path) -> None:
    """Refuse, before any long work, a file that cannot be written or that would replace the input."""
    if path.is_dir():
        raise InputError(f"{path} is a folder; name a file to write")
    if not path.parent.is_dir():
        raise InputError(f"{path} cannot be written: there is no folder {path.parent}")
    if path.exists() and source.exists() and path.samefile(source):
        raise InputError(f"{path} is the file being read; name another to write")
