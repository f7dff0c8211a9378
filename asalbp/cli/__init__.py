"""The command line. Each command is a module with `add_parser(subparsers)`, which sets `run(args) -> exit status`."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib.metadata import PackageNotFoundError, version

from asalbp.cli import app, convert, evaluate, generate, model, solve, tradeoff
from asalbp.cli.console import make_safe, say
from asalbp.errors import InputError

COMMANDS = (solve, tradeoff, evaluate, convert, model, generate, app)
BAD_INPUT, FAILED, INTERRUPTED, CLOSED_PIPE = 2, 3, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    make_safe(sys.stdout, sys.stderr)
    try:
        args = parse(argv)
        status = args.run(args)
        sys.stdout.flush()
        return status
    except InputError as error:
        for fault in error.faults:
            say(f"error: {fault}")
        return BAD_INPUT
    except BrokenPipeError:  # as in `asalbp ... | head`; Python would complain again as it flushes on exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return CLOSED_PIPE
    except OSError as error:
        say(f"error: {error.filename}: {error.strerror}" if error.filename else f"error: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        say("interrupted")
        return INTERRUPTED
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        say(f"error: {type(error).__name__}: {error} (`python -X dev -m asalbp ...` shows where)")
        return FAILED


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="asalbp",
        description="Balance an assembly line, choosing between alternative routes as well.",
        epilog="Exit status: 0 a line was found, 1 none exists, 2 bad input or usage, 4 none was found in time.",
    )
    parser.add_argument("--version", action="version", version=f"asalbp {_version()}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in COMMANDS:
        command.add_parser(subparsers)
    for subparser in subparsers.choices.values():
        subparser.allow_abbrev = False  # an abbreviation would stop working when a later option shares it
    return parser


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = build_parser()
    args, others = parser.parse_known_args(argv)
    if "passed_on" in args:
        args.passed_on = others
    elif others:
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    return args


def _version() -> str:
    try:
        return version("asalbp")
    except PackageNotFoundError:
        return "(not installed)"
