"""What the server's owner allows, read from the environment."""

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass

from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.errors import InputError


@dataclass(frozen=True)
class Caps:
    solves: int  # long ones at a time
    seconds: int  # for each solve
    memory_mb: int  # for each solve

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Caps":
        pairs_of_cores = math.ceil((os.cpu_count() or 1) / 2)  # the search runs two threads
        return cls(
            solves=_whole_number(environment, "ASALBP_MAX_SOLVES", min(max(pairs_of_cores, 2), 4)),
            seconds=_whole_number(environment, "ASALBP_MAX_SECONDS", 3600),
            memory_mb=_whole_number(environment, "ASALBP_MAX_MEMORY_MB", DEFAULT_MEMORY_MB),
        )


def _whole_number(environment: Mapping[str, str], name: str, default: int) -> int:
    text = environment.get(name, "").strip()
    if not text:
        return default
    if not text.isdecimal() or not int(text):
        raise InputError(f"{name} is '{text}'; it must be a whole number, 1 or more")
    return int(text)
