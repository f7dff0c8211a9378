"""`asalbp generate`: add random alternatives to a plain precedence graph."""

import argparse
from pathlib import Path
from typing import Any

from asalbp import files
from asalbp.analysis.generator import add_alternatives
from asalbp.cli import options
from asalbp.cli.console import say
from asalbp.cli.reading import read_graph
from asalbp.views.wording import size_text


def add_parser(subparsers: Any) -> None:
    summary = "add random alternative routes to a plain precedence graph"
    parser = subparsers.add_parser("generate", help=summary, description=f"{summary.capitalize()}.")
    options.add_file(parser)
    parser.add_argument("out", metavar="OUT", type=Path, help="the file to write: .csv, or .json for a project")
    parser.add_argument(
        "--routes", metavar="AxBx...", default="2x3", help="the routes of each subassembly (default: %(default)s)"
    )
    parser.add_argument("--tasks", metavar="N", default=4, help="tasks in each subassembly (default: %(default)s)")
    parser.add_argument("--seed", type=int, default=0, help="the same seed gives the same graph (default: %(default)s)")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    options.check_output(args.out, args.file)
    graph = add_alternatives(read_graph(args), args.routes.lower().split("x"), tasks=args.tasks, seed=args.seed)
    files.write(graph, args.out)
    say(f"wrote {size_text(graph)} to {args.out}")
    return 0
