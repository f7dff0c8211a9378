"""`asalbp model`: write the integer program to a file that any solver reads."""

import argparse
from pathlib import Path
from typing import Any

from asalbp.analysis.programs import FILE_KINDS, MODEL_TITLES
from asalbp.cli import options
from asalbp.cli.console import say
from asalbp.cli.reading import read_graph
from asalbp.cli.solve import NO_LINE
from asalbp.domain.question import Question
from asalbp.errors import InputError
from asalbp.solving.results import result_without_engine


def add_parser(subparsers: Any) -> None:
    summary = "write the integer program as an .lp or .mps file"
    parser = subparsers.add_parser("model", help=summary, description=f"{summary.capitalize()}.")
    options.add_question(parser)
    parser.add_argument("--engine", choices=MODEL_TITLES, default="mm", help="whose model (default: %(default)s)")
    options.add_routes(parser)
    options.add_file(parser)
    parser.add_argument("out", metavar="OUT", type=Path, help="the file to write: .lp or .mps")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from asalbp.analysis.programs.export import model_file  # PuLP and HiGHS would slow down every other command

    kind = args.out.suffix.lower().removeprefix(".")
    if kind not in FILE_KINDS:
        raise InputError(f"{args.out} must end in .lp or .mps")
    options.check_output(args.out, args.file)
    graph = read_graph(args)
    question = Question.ask(graph, args.cycle_time, args.stations, options.fixed_routes(args, graph))
    if (known := result_without_engine(question, args.engine)) and known.reason:
        say(f"no line exists, so no file was written: {known.reason}")
        return NO_LINE
    args.out.write_bytes(model_file(question, args.engine, kind))
    say(f"wrote {MODEL_TITLES[args.engine]} for {question.problem} to {args.out}")
    return 0
