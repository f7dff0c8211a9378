"""The cores and the memory that this process may really use: in a container, far fewer than the machine has."""

import math
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

import psutil

ROOT = Path("/")
TOTAL_MEMORY_SETTING = "ASALBP_TOTAL_MEMORY_MB"


def usable_cores(root: Path = ROOT) -> int:
    """The least of the processor affinity and the control groups' quotas, rounded up."""
    cores = [os.cpu_count() or 1]
    with suppress(AttributeError, psutil.Error):  # macOS has no affinity
        cores.append(len(psutil.Process().cpu_affinity()))
    for group in _control_groups(root, "cpu"):
        share = _numbers(group / "cpu.max") or _numbers(group / "cpu.cfs_quota_us", group / "cpu.cfs_period_us")
        if len(share) == 2 and min(share) > 0:
            cores.append(math.ceil(share[0] / share[1]))
    return min(cores)


def usable_memory_mb(root: Path = ROOT) -> int:
    """The least of the machine's memory and the control groups' limits, unless the owner has set it."""
    if (setting := os.environ.get(TOTAL_MEMORY_SETTING, "").strip()).isdecimal():
        return int(setting)
    limits = [psutil.virtual_memory().total]
    for group in _control_groups(root, "memory"):
        for name in ("memory.max", "memory.high", "memory.limit_in_bytes"):
            limits += _numbers(group / name)
    return min(limit for limit in limits if limit > 0) // 2**20


def _control_groups(root: Path, controller: str) -> Iterator[Path]:
    """The folders of this process's group and of all above it, in version 1 or 2. Any of them may set a limit.

    A container often has its own group mounted at the top, where the longer paths do not exist.
    """
    try:
        lines = (root / "proc/self/cgroup").read_text(encoding="utf-8", errors="surrogateescape").splitlines()
    except OSError:
        return
    for line in lines:
        controllers, _, path = line.partition(":")[2].partition(":")
        if not controllers or controller in controllers.split(","):
            group = PurePosixPath(path.lstrip("/"))
            mount = root / "sys/fs/cgroup" / (controllers and controller)
            yield from (mount / folder for folder in (group, *group.parents))


def _numbers(*files: Path) -> list[int]:
    """Those in the files; none if a file is missing, or says "max"."""
    try:
        return [int(word) for file in files for word in file.read_bytes().split()]
    except (OSError, ValueError):
        return []
