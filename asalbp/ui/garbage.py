"""Frees what past runs of a page left in reference cycles, about 2 MB a run, which Python alone is slow to do.

Streamlit's own way, a full collection after every run and poll, would take most of a busy server's time.
"""

import gc
import threading

DELAY_SECONDS = 5.0

_planned = threading.Lock()


def collect_soon() -> None:
    """One collection serves all the runs that ask before it."""
    if _planned.acquire(blocking=False):
        timer = threading.Timer(DELAY_SECONDS, _collect)
        timer.daemon = True
        timer.start()


def _collect() -> None:
    _planned.release()
    gc.collect()
