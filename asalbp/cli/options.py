"""Options that several commands share. Numbers stay text: the solver reads them exactly, and words its refusals."""

import argparse
from pathlib import Path

from asalbp.cli.reading import add_read_options
from asalbp.domain.sgraph import SGraph
from asalbp.engines import ENGINE_NAMES
from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.errors import InputError
from asalbp.solving.solve import DEFAULT_TIME_LIMIT


def add_file(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a task table, a project file, or an .IN2 or .alb file")
    add_read_options(parser)


def add_question(parser: argparse.ArgumentParser) -> None:
    given = parser.add_mutually_exclusive_group(required=True)
    given.add_argument("--cycle-time", metavar="C", help="find the fewest stations for this cycle time (ASALBP-1)")
    given.add_argument("--stations", metavar="M", help="find the shortest cycle time for so many stations (ASALBP-2)")


def add_routes(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--route", metavar="SUB=ROUTE", action="append", default=[], help="fix a subassembly's route; may be repeated"
    )


def add_solving(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--engine", choices=ENGINE_NAMES, default="auto", help="default: %(default)s")
    parser.add_argument(
        "--time-limit", metavar="S", default=DEFAULT_TIME_LIMIT, help="seconds in all (default: %(default)s)"
    )
    parser.add_argument(
        "--memory-limit", metavar="MB", default=DEFAULT_MEMORY_MB, help="for the engine (default: %(default)s)"
    )
    add_routes(parser)
    parser.add_argument("--json", action="store_true", help="print JSON in place of the table")


def fixed_routes(args: argparse.Namespace, graph: SGraph) -> dict[str, str]:
    routes: dict[str, str] = {}
    for text in args.route:
        if "=" not in text:
            raise InputError(f"--route takes SUBASSEMBLY=ROUTE, not '{text}'")
        # Names may hold "=" themselves.
        splits = [(text[:place], text[place + 1 :]) for place, letter in enumerate(text) if letter == "="]
        name, route = next((split for split in splits if split[1] in graph.routes.get(split[0], ())), splits[0])
        if routes.setdefault(name, route) != route:
            raise InputError(f"--route names both {routes[name]} and {route} for {name}")
    return routes


def check_output(path: Path, source: Path) -> None:
    """Refuse, before any long work, a file that cannot be written or that would replace the input."""
    if path.is_dir():
        raise InputError(f"{path} is a folder; name a file to write")
    if not path.parent.is_dir():
        raise InputError(f"{path} cannot be written: there is no folder {path.parent}")
    if path.exists() and source.exists() and path.samefile(source):
        raise InputError(f"{path} is the file being read; name another to write")
