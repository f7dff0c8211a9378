"""`asalbp convert`: any file that can be read, to an instance CSV or a project file."""

import argparse
from pathlib import Path
from typing import Any

from asalbp import files
from asalbp.cli import options
from asalbp.cli.console import say
from asalbp.cli.reading import read_project
from asalbp.files.formats import project_file
from asalbp.views.wording import counted


def add_parser(subparsers: Any) -> None:
    summary = "turn a task table into an instance CSV or a project file"
    parser = subparsers.add_parser("convert", help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
    options.add_file(parser)
    parser.add_argument("out", metavar="OUT", type=Path, help="the file to write: .csv, or .json for a project")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    options.check_output(args.out, args.file)
    project = read_project(args)
    graph = project.graph
    if args.out.suffix.lower() == ".json":  # a project keeps its title, positions and scenarios
        args.out.write_bytes(project_file.dumps(project).encode())
    else:
        files.write(graph, args.out)
    say(f"wrote {counted(len(graph.tasks), 'task')} and {counted(len(graph.arcs), 'arc')} to {args.out}")
    return 0
