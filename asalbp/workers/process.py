"""A worker process, as the server sees it."""

import math
import pickle
import threading
import time
from collections.abc import Callable

from asalbp.processes import Child, Usage, family, kill_family, usage
from asalbp.workers.messages import Message

FAMILY_SECONDS = 1.0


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
        self._child = Child(
            "asalbp.workers.worker",
            lambda message: on_message(self, *message),
            lambda: on_message(self, Message.GONE, b""),
            niceness=niceness,
        )
        self._process = self._child.process
        self._family, self._next_look = [self._process], 0.0
        self.send(Message.PREPARE, pickle.dumps(prepare))

    def send(self, message: Message, body: bytes = b"") -> None:
        self._child.send((message, body))

    def usage(self) -> Usage:
        """With that of the solver programs that it had started when last looked at.

        Finding them reads the whole process table, which in a busy server can take seconds. So here, and in
        `kill`, that is left to another thread.
        """
        if time.monotonic() > self._next_look:
            self._next_look = math.inf
            threading.Thread(target=self._look_for_family, daemon=True).start()
        return usage(self._family)

    def kill(self) -> None:
        threading.Thread(target=kill_family, args=(self._process,), daemon=True).start()

    def _look_for_family(self) -> None:
        self._family, self._next_look = family(self._process), time.monotonic() + FAMILY_SECONDS
