"""Helper processes that talk over pipes, on any system.

They are plain subprocesses: multiprocessing would run the main module again in each child, and that is the user's
script or, under Streamlit, whichever page ran last.
"""

import os
import subprocess
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import IO, NamedTuple

import psutil


class Usage(NamedTuple):
    memory_mb: float
    processor_seconds: float


def start_module(module: str, *, niceness: int = 0, stderr: int | None = None) -> subprocess.Popen[bytes]:
    """Run a module with our import path, in a process group of its own, where the terminal's Ctrl-C does not reach."""
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NEW_PROCESS_GROUP | (subprocess.BELOW_NORMAL_PRIORITY_CLASS if niceness else 0)
    child = subprocess.Popen(
        [sys.executable, "-P", "-m", module],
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


def take_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """In the child: the pipes from and to the parent, moved off the standard streams.

    Solvers print there whatever they are told, their programs would inherit them, and on Windows loading a library
    hangs while another thread reads standard input.
    """
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    return incoming, outgoing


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
