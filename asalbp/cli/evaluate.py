"""`asalbp evaluate`: judge a given line, or today's."""

import argparse
import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from asalbp.analysis.given_line import judge
from asalbp.cli import line_output, options
from asalbp.cli.asking import add_narrowing, read_question
from asalbp.cli.console import say
from asalbp.errors import InputError


def add_parser(subparsers: Any) -> None:
    summary = "judge today's line, or a given one, and list the rules that it breaks"
    parser = subparsers.add_parser("evaluate", help=summary, description=f"{summary.capitalize()}.")
    about = "what `solve --json` prints, or a list of task ids for each station (default: today's line)"
    parser.add_argument("--line", metavar="LINE.json", type=Path, help=about)
    given = parser.add_mutually_exclusive_group()
    given.add_argument("--cycle-time", metavar="C", help="the cycle time that the line must keep")
    given.add_argument("--stations", metavar="M", help="the most stations that it may have (default: its own)")
    options.add_json(parser)
    line_output.add_files(parser)
    add_narrowing(parser, route_help="the route that the line uses")
    options.add_file(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    line_output.check_files(args)
    given = None if args.line is None else _read_line(args.line)
    is_open = args.cycle_time is None and args.stations is None
    project, question = read_question(args, args.cycle_time, 1 if is_open else args.stations)
    routes = {**(project.current_routes if given is None else {}), **question.fixed_routes}
    result = judge(replace(question, fixed_routes={}), given, routes, on_own_stations=is_open)
    for note in result.warnings[len(question.graph.omissions) :]:
        say(f"warning: {note}")
    assert result.question is not None
    return line_output.put_out(project, result.question, result, args)


def _read_line(path: Path) -> Any:
    try:
        # From bytes, json tells UTF-8 from the UTF-16 that PowerShell's `>` writes.
        return json.loads(path.read_bytes()) or []
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: this is not JSON ({error.msg})") from None
    except (ValueError, RecursionError):
        raise InputError(f"{path} is not JSON") from None
