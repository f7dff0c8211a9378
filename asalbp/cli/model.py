"""`asalbp model`: write the integer program to a file that any solver reads."""

import argparse
from pathlib import Path
from typing import Any

from asalbp.analysis.programs import FILE_KINDS, MODEL_TITLES
from asalbp.cli import options
from asalbp.cli.asking import add_narrowing, add_objective, read_question
from asalbp.cli.console import say
from asalbp.cli.line_output import EXIT_STATUS
from asalbp.errors import InputError
from asalbp.solving.results import result_without_engine


def add_parser(subparsers: Any) -> None:
    summary = "write the integer program as an .lp or .mps file"
    parser = subparsers.add_parser("model", help=summary, description=f"{summary.capitalize()}.")
    add_objective(parser)
    parser.add_argument("--engine", choices=MODEL_TITLES, default="mm", help="whose model (default: %(default)s)")
    add_narrowing(parser)
    options.add_file(parser)
    parser.add_argument("out", metavar="OUT", type=Path, help="the file to write: .lp or .mps")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from asalbp.analysis.programs.export import model_file  # PuLP and HiGHS would slow down every other command

    kind = args.out.suffix.lower().removeprefix(".")
    if kind not in FILE_KINDS:
        raise InputError(f"{args.out} must end in .lp or .mps")
    options.check_output(args.out, args.file)
    _, question = read_question(args, args.cycle_time, args.stations)
    if (known := result_without_engine(question, args.engine)) and known.reason:
        say(f"no line exists, so no file was written: {known.reason}")
        return EXIT_STATUS[known.status]
    args.out.write_bytes(model_file(question, args.engine, kind))
    say(f"wrote {MODEL_TITLES[args.engine]} for {question.problem} to {args.out}")
    return 0
