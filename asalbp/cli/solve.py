"""`asalbp solve`: balance one line."""

import argparse
from dataclasses import replace
from functools import partial
from typing import Any

from asalbp.cli import line_output, options
from asalbp.cli.asking import add_narrowing, add_objective, read_question
from asalbp.cli.running import run_solver
from asalbp.domain.question import PREFERENCES
from asalbp.engines import resolve_engine
from asalbp.errors import InputError
from asalbp.solving.solve import solve_question
from asalbp.views.wording import status_sentence


def add_parser(subparsers: Any) -> None:
    summary = "find the best line for a cycle time or a number of stations"
    parser = subparsers.add_parser("solve", help=summary, description=f"{summary.capitalize()}.")
    add_objective(parser)
    parser.add_argument("--prefer", choices=PREFERENCES, help="which of the equally good lines to give")
    options.add_solving(parser)
    parser.add_argument("--solver", metavar="NAME", help="the MILP solver of mm and mp (default: HiGHS)")
    line_output.add_files(parser)
    add_narrowing(parser)
    options.add_file(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.solver and resolve_engine(args.engine) in ("search", "rules"):
        raise InputError("--solver goes with --engine mm or mp")
    line_output.check_files(args)
    project, question = read_question(args, args.cycle_time, args.stations)
    question = replace(question, prefer=args.prefer)
    describe = partial(status_sentence, unit=question.graph.unit)
    result = run_solver(partial(solve_question, question, solver=args.solver), args, describe)
    return line_output.put_out(project, question, result, args)
