"""A worker process, as the server sees it."""

import pickle
import threading
from collections.abc import Callable
from contextlib import suppress

import psutil

from asalbp.pool.messages import Message, receive, send
from asalbp.processes import family_memory_mb, family_processor_seconds, kill_family, start_module


class WorkerProcess:
    """`on_message` is called on a thread of its own with all that the worker says, and last with GONE.

    By default it runs below the server in priority, so that pages stay responsive.
    """

    def __init__(
        self,
        on_message: Callable[["WorkerProcess", Message, bytes], None],
        prepare: Callable[[], bool] | None = None,
        niceness: int = 5,
    ) -> None:
        self._popen = start_module("asalbp.pool.worker", niceness=niceness)
        self._process = psutil.Process(self._popen.pid)
        threading.Thread(target=self._listen, args=(on_message,), name="asalbp worker", daemon=True).start()
        self.send(Message.PREPARE, pickle.dumps(prepare))

    def send(self, message: Message, body: bytes = b"") -> None:
        assert self._popen.stdin is not None
        with suppress(OSError, ValueError):  # it has died, and GONE is on its way
            send(self._popen.stdin, message, body)

    def memory_mb(self) -> float:
        """With that of any solver program that it started."""
        return family_memory_mb(self._process)

    def processor_seconds(self) -> float:
        return family_processor_seconds(self._process)

    def kill(self) -> None:
        kill_family(self._process)

    def _listen(self, on_message: Callable[["WorkerProcess", Message, bytes], None]) -> None:
        assert self._popen.stdout is not None
        with suppress(OSError), self._popen:  # leaving it closes the pipes and collects the exit status
            for message, body in receive(self._popen.stdout):
                on_message(self, message, body)
        on_message(self, Message.GONE, b"")
