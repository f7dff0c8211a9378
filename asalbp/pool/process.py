"""A worker process, as the server sees it.

It is a plain subprocess: multiprocessing would run the main module again in each child, and under Streamlit the
main module is whichever page ran last.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress

import psutil

from asalbp.pool.messages import Message, receive, send

NICENESS = 5


class WorkerProcess:
    """`on_message` is called on a thread of its own with all that the worker says, and last with GONE."""

    def __init__(
        self, on_message: Callable[["WorkerProcess", Message, bytes], None], prepare: Callable[[], bool] | None = None
    ) -> None:
        self._popen = _start()
        self._process = psutil.Process(self._popen.pid)
        threading.Thread(target=self._listen, args=(on_message,), name="asalbp worker", daemon=True).start()
        self.send(Message.PREPARE, pickle.dumps(prepare))

    def send(self, message: Message, body: bytes = b"") -> None:
        assert self._popen.stdin is not None
        with suppress(OSError, ValueError):  # it has died, and GONE is on its way
            send(self._popen.stdin, message, body)

    def memory_mb(self) -> float:
        """With that of any solver program that it started."""
        try:
            family = [self._process, *self._process.children(recursive=True)]
            return sum(member.memory_info().rss for member in family) / 2**20
        except psutil.Error:
            return 0.0

    def kill(self) -> None:
        kill_children(self._process)
        self._popen.kill()

    def _listen(self, on_message: Callable[["WorkerProcess", Message, bytes], None]) -> None:
        assert self._popen.stdout is not None
        with suppress(OSError), self._popen:  # leaving it closes the pipes and collects the exit status
            for message, body in receive(self._popen.stdout):
                on_message(self, message, body)
        on_message(self, Message.GONE, b"")


def kill_children(process: psutil.Process) -> None:
    with suppress(psutil.Error):
        for child in process.children(recursive=True):
            with suppress(psutil.Error):
                child.kill()


def _start() -> subprocess.Popen[bytes]:
    """In a process group of its own, out of reach of the terminal's Ctrl-C, and below the server in priority."""
    command = [sys.executable, "-P", "-m", "asalbp.pool.worker"]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, sys.path))}
    if sys.platform == "win32":
        flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.BELOW_NORMAL_PRIORITY_CLASS
        return subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, creationflags=flags
        )
    popen = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, process_group=0)
    with suppress(OSError):
        os.setpriority(os.PRIO_PROCESS, popen.pid, os.getpriority(os.PRIO_PROCESS, 0) + NICENESS)
    return popen
