"""`asalbp convert`: any file that can be read, to an instance CSV or a project file."""

import argparse
from pathlib import Path
from typing import Any

from asalbp import files
from asalbp.cli import options
from asalbp.cli.console import say
from asalbp.cli.reading import read_project
from asalbp.domain.times import format_time
from asalbp.files.findings import listed
from asalbp.files.formats import project_file
from asalbp.project import Project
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
        if lost := _beyond_the_csv(project):
            say(f"warning: a CSV cannot hold {listed(lost)} (to keep all, write a project file, ending in .json)")
    say(f"wrote {counted(len(graph.tasks), 'task')} and {counted(len(graph.arcs), 'arc')} to {args.out}")
    return 0


def _beyond_the_csv(project: Project) -> list[str]:
    """What the project says about the plant outside its table of tasks."""
    settings = project.settings
    limits = ", ".join(f"{name}={format_time(limit)}" for name, limit in settings.station_limits.items())
    parts = {
        f"the station limits ({limits})": limits,
        "the demand for each product model": settings.demand,
        "the limit on overload": settings.max_overload is not None,
        "today's routes": project.current_routes,
        "the line made by hand": project.hand_line,
        "the note of what the first file held and was not used": project.graph.omissions,
    }
    return [part for part, given in parts.items() if given]
