"""Functions for workers to run, each with one habit that a real solver may have."""

import os
import subprocess
import sys
import time
from pathlib import Path

from asalbp.errors import InputError


def echo(graph=None, *, engine="rules", time_limit=30, memory_limit_mb=1024, on_progress, should_stop, **others):
    print("Solvers print, and that must not reach the pipe.", flush=True)
    return {"engine": engine, "time_limit": time_limit, "memory_limit_mb": memory_limit_mb, **others}


def until_stopped(graph=None, *, trace=None, on_progress, should_stop, **others):
    on_progress("first")
    while not should_stop():
        time.sleep(0.01)
    if trace:
        Path(trace).touch()
    return "last"


def until_file_exists(path, *, on_progress, should_stop):
    on_progress("first")
    while not should_stop():
        if path.exists():
            return "complete"
        time.sleep(0.01)
    return "partial"


def burst(*, on_progress, should_stop):
    for number in range(1000):
        on_progress(number)
    while not should_stop():
        time.sleep(0.01)


def deaf_with_a_child(*, on_progress, should_stop):
    child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(120)"])
    on_progress((os.getpid(), child.pid))
    time.sleep(120)


def crash(graph=None, *, on_progress, should_stop, **others):
    on_progress("best so far")
    os._exit(3)


def raises(error, *, on_progress, should_stop):
    on_progress("early")
    on_progress("best so far")
    raise error


def hog(*, on_progress, should_stop):
    on_progress("best so far")
    held = b"x" * (350 * 2**20)
    time.sleep(120)
    return len(held)


def too_big_for_mm(graph, *, engine, **others):
    if engine == "mm":
        raise InputError("too big")
    return engine


def cannot_prepare():
    os._exit(1)
