"""Helper processes that talk over pipes, on any system.

They are plain subprocesses: multiprocessing would run the main module again in each child, and that is the user's
script or, under Streamlit, whichever page ran last.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, NamedTuple, cast

import psutil


class Usage(NamedTuple):
    memory_mb: float
    processor_seconds: float


def start_module(
    module: str | Path, *arguments: str, niceness: int = 0, stderr: int | None = None
) -> subprocess.Popen[bytes]:
    """Run a module with our import path, in a process group of its own, where the terminal's Ctrl-C does not reach.

    A module given by its path runs as a script, and so does not wait for the package to be imported.
    """
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NEW_PROCESS_GROUP | (subprocess.BELOW_NORMAL_PRIORITY_CLASS if niceness else 0)
    child = subprocess.Popen(
        [sys.executable, "-P", *([module] if isinstance(module, Path) else ["-m", module]), *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=stderr,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        process_group=0,
        creationflags=flags,
    )
    if niceness and sys.platform != "win32":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, child.pid, os.getpriority(os.PRIO_PROCESS, 0) + niceness)
    return child


class Child:
    """A module that runs in another process, where `Parent` is its end of the pipes. Messages are pickled values.

    `on_message` is called on a thread of its own with each message, and last `on_end`, when the process is gone.
    """

    def __init__(
        self,
        module: str,
        on_message: Callable[[Any], object],
        on_end: Callable[[], object] = lambda: None,
        *,
        niceness: int = 0,
        stderr: int | None = None,
    ) -> None:
        self._popen = start_module(module, niceness=niceness, stderr=stderr)
        self.process = psutil.Process(self._popen.pid)
        self._listener = threading.Thread(target=self._listen, args=(on_message, on_end), name=module, daemon=True)
        self._listener.start()

    @property
    def is_alive(self) -> bool:
        """False only once all its messages have been passed on."""
        return self._listener.is_alive()

    def send(self, message: object) -> None:
        with suppress(OSError, ValueError):  # it has died, which the listener reports
            _write(cast(IO[bytes], self._popen.stdin), message)

    def close(self) -> None:
        """Kill it with whatever it has started, and wait until it is gone."""
        kill_family(self.process)
        self._listener.join()

    def _listen(self, on_message: Callable[[Any], object], on_end: Callable[[], object]) -> None:
        with suppress(OSError), self._popen:  # leaving it closes the pipes and collects the exit status
            for message in _read(cast(IO[bytes], self._popen.stdout)):
                on_message(message)
        on_end()


class Parent:
    """In a child: its parent. `on_message` is called on a thread of its own with each message.

    The child ends with its parent, and so does whatever it has started. The system closes the pipes however the
    parent ends, so this needs no signal.
    """

    def __init__(self, on_message: Callable[[Any], object]) -> None:
        # The pipes leave the standard streams. Solvers print there whatever they are told, their programs would
        # inherit them, and on Windows loading a library hangs while another thread reads standard input.
        incoming, self._outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
        nowhere = os.open(os.devnull, os.O_RDWR)
        os.dup2(nowhere, 0)
        os.dup2(nowhere, 1)
        threading.Thread(target=self._listen, args=(incoming, on_message), daemon=True).start()

    def send(self, message: object) -> None:
        try:
            _write(self._outgoing, message)
        except OSError:
            kill_family(psutil.Process())

    @staticmethod
    def _listen(pipe: IO[bytes], on_message: Callable[[Any], object]) -> None:
        try:
            for message in _read(pipe):
                on_message(message)
        finally:
            kill_family(psutil.Process())


def _write(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def _read(pipe: IO[bytes]) -> Iterator[Any]:
    """Each whole message, until the other side is gone."""
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            yield pickle.load(pipe)


def family(process: psutil.Process) -> list[psutil.Process]:
    """Its descendants, and last the process itself."""
    try:
        return [*process.children(recursive=True), process]
    except psutil.Error:
        return []


def family_memory_mb(process: psutil.Process) -> float:
    return usage(family(process)).memory_mb


def usage(processes: Iterable[psutil.Process]) -> Usage:
    """The total of those that are still there."""
    memory, seconds = 0, 0.0
    for process in processes:
        with suppress(psutil.Error):
            memory += process.memory_info().rss
            seconds += sum(process.cpu_times()[:2])
    return Usage(memory / 2**20, seconds)


def kill_family(process: psutil.Process) -> None:
    for member in family(process):
        with suppress(psutil.Error):
            member.kill()
