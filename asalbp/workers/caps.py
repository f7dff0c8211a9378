"""How much the solves may use: what the server's owner allows, and otherwise what fits the machine."""

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass

from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.errors import InputError
from asalbp.machine import TOTAL_MEMORY_SETTING, usable_cores, usable_memory_mb

SERVER_MB = 350  # Streamlit, with a few visitors
IDLE_WORKER_MB = 170  # Python, the libraries and the kernels
WORKER_OVERHEAD_MB = 400  # The same with the largest graph, where memory is plentiful.
WORTHWHILE_SOLVE_MB, SMALLEST_SOLVE_MB = 256, 128
MOST_SOLVES = 4


@dataclass(frozen=True)
class Caps:
    solves: int  # long ones at a time
    seconds: int  # for each solve
    memory_mb: int  # for each solve
    worker_mb: int  # A worker that takes more, libraries included, is ended.

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Caps":
        total_mb = _whole_number(environment, TOTAL_MEMORY_SETTING, usable_memory_mb())
        return cls.sized(usable_cores(), total_mb, environment)

    @classmethod
    def sized(cls, cores: int, total_mb: int, environment: Mapping[str, str]) -> "Caps":
        spare_mb = total_mb - SERVER_MB - IDLE_WORKER_MB  # one worker is kept for quick solves
        by_cores = max(math.ceil(cores / 2), min(cores, 2))  # the search runs two threads
        by_memory = max(spare_mb // (IDLE_WORKER_MB + WORTHWHILE_SOLVE_MB), 1)
        solves = _whole_number(environment, "ASALBP_MAX_SOLVES", min(by_cores, by_memory, MOST_SOLVES))
        share_mb = spare_mb // solves - IDLE_WORKER_MB
        default_mb = max(min(share_mb, DEFAULT_MEMORY_MB), SMALLEST_SOLVE_MB)
        memory_mb = _whole_number(environment, "ASALBP_MAX_MEMORY_MB", default_mb)
        worker_mb = min(memory_mb + WORKER_OVERHEAD_MB, max(share_mb, memory_mb) + IDLE_WORKER_MB)
        return cls(solves, _whole_number(environment, "ASALBP_MAX_SECONDS", 3600), memory_mb, worker_mb)


def _whole_number(environment: Mapping[str, str], name: str, default: int) -> int:
    text = environment.get(name, "").strip()
    if not text:
        return default
    if not text.isdecimal() or not int(text):
        raise InputError(f"{name} is '{text}'; it must be a whole number, 1 or more")
    return int(text)
