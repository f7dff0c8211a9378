"""The time before the search is compiled: the compile in the background, and the engines that answer meanwhile."""

import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from asalbp.domain.question import Question
from asalbp.engines import load_engine
from asalbp.engines.preferences import without_compiling
from asalbp.engines.warmup import compile_search, search_is_ready
from asalbp.errors import InputError
from asalbp.workers.messages import Message
from asalbp.workers.process import WorkerProcess

MM_SECONDS = 2.0
MM_NODES = 200  # past this, so short a run of MM adds nothing to the rules


class Compiler:
    """Compiles the search into the on-disk cache, in a process that ends with the server."""

    def __init__(self, niceness: int = 0) -> None:
        self._over = threading.Event()
        self._ready = search_is_ready()
        if self._ready:
            self._over.set()
        else:
            WorkerProcess(self._hear, _compile, niceness)

    def is_over(self) -> bool:
        return self._over.is_set()

    def wait(self, seconds: float) -> bool:
        return self._over.wait(seconds)

    def succeeded(self) -> bool:
        return self._ready

    def _hear(self, worker: WorkerProcess, message: Message, _body: bytes) -> None:
        self._ready = search_is_ready()
        self._over.set()
        if message is Message.READY:
            worker.kill()


def _compile() -> bool:
    compile_search()
    return True


def prepare_worker() -> bool:
    """Load the engine that will be asked for, so that no visitor waits for that. True once it is the search."""
    if search_is_ready():
        return _compile()
    load_engine("mm")
    return False


@without_compiling()
def solve_provisionally(function: Callable[..., object], question: Question, **arguments: Any) -> object:
    """Answer a call for the engine `auto` without the search: with a short run of MM where that can help."""
    if len(question.graph.nodes) <= MM_NODES:
        seconds = min(MM_SECONDS, arguments.get("time_limit", MM_SECONDS))
        with suppress(InputError):  # a model too big to build; any other fault comes again below
            return function(question, **{**arguments, "engine": "mm", "time_limit": seconds})
    return function(question, **{**arguments, "engine": "rules"})
