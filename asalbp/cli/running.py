"""Running a solver from a terminal: the first compile, progress, Ctrl-C, and the best answer after a crash."""

import argparse
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TypeVar

from asalbp.cli.console import say, show_progress
from asalbp.domain.result import Result
from asalbp.engines import resolve_engine
from asalbp.engines.preferences import without_compiling
from asalbp.engines.warmup import search_is_ready
from asalbp.workers.fallback import Compiler

Answer = TypeVar("Answer")


def run_solver(solver: Callable[..., Answer], args: argparse.Namespace, describe: Callable[[Answer], str]) -> Answer:
    """Call a solver that has its question, with the options of `add_solving`. `describe` words its progress."""
    best: list[Answer] = []

    def keep(answer: Answer) -> None:
        best[:] = [answer]
        show_progress(f"{describe(answer)} (Ctrl-C stops)")

    with _interruption() as interrupted:
        limits = {"time_limit": args.time_limit, "memory_limit_mb": args.memory_limit}
        call = partial(solver, **limits, should_stop=interrupted.is_set)
        if resolve_engine(args.engine) == "search" and not search_is_ready():
            # Bad input should not wait for the compile, and Ctrl-C during it should still give a line.
            with without_compiling():
                first = call(engine="rules", should_stop=lambda: True)
            is_settled = isinstance(first, Result) and first.status == "infeasible" and not first.conflict
            if is_settled or not _compile(interrupted):
                return first
        try:
            return call(engine=args.engine, on_progress=keep)
        except (RuntimeError, MemoryError) as error:
            if not best:
                raise
            say(f"warning: {str(error) or 'out of memory'}; this is the best found before that")
            return best[0]
        finally:
            show_progress("")


def _compile(interrupted: threading.Event) -> bool:
    """False if Ctrl-C came first. The compiler cannot be interrupted safely, so it runs in another process."""
    say("compiling the search engine; this happens once, and can take a minute")
    compiler = Compiler()
    while not compiler.wait(0.1):
        if interrupted.is_set():
            return False
    return True


@contextmanager
def _interruption() -> Iterator[threading.Event]:
    """The first Ctrl-C sets the event; a second one ends the program as usual."""
    interrupted = threading.Event()
    if threading.current_thread() is not threading.main_thread():
        yield interrupted
        return

    def interrupt(*_: object) -> None:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        interrupted.set()

    previous = signal.signal(signal.SIGINT, interrupt)
    try:
        yield interrupted
    finally:
        signal.signal(signal.SIGINT, previous)
    if interrupted.is_set():
        say("stopped; this is the best found so far")
