import psutil
import pytest

from asalbp.machine import usable_cores, usable_memory_mb

GIGABYTE = 2**30
MACHINES = {
    "no control groups": (None, {}, (8, 32768)),
    "version 2, no limits": ("0::/\n", {"cpu.max": "max 100000", "memory.max": "max"}, (8, 32768)),
    "version 2, a container": ("0::/\n", {"cpu.max": "150000 100000", "memory.max": GIGABYTE}, (2, 1024)),
    "version 2, a limit further up": (
        "0::/system.slice/lines.service\n",
        {
            "system.slice/memory.high": 2 * GIGABYTE,
            "system.slice/lines.service/memory.max": 4 * GIGABYTE,
            "system.slice/lines.service/cpu.max": "50000 100000",
        },
        (1, 2048),
    ),
    "version 1, no limits": (
        "4:memory:/\n2:cpu,cpuacct:/\n",
        {"cpu/cpu.cfs_quota_us": -1, "cpu/cpu.cfs_period_us": 100000, "memory/memory.limit_in_bytes": 2**63 - 4096},
        (8, 32768),
    ),
    "version 1, a container's group mounted at the top": (
        "4:memory:/docker/abc\n2:cpu,cpuacct:/docker/abc\n",
        {"cpu/cpu.cfs_quota_us": 300000, "cpu/cpu.cfs_period_us": 100000, "memory/memory.limit_in_bytes": GIGABYTE},
        (3, 1024),
    ),
    "nonsense": ("what\n0::/\n", {"cpu.max": "1 0", "memory.max": "plenty"}, (8, 32768)),
}


@pytest.mark.parametrize(("groups", "files", "expected"), MACHINES.values(), ids=MACHINES)
def test_limits_of_a_machine_of_64_cores_with_8_allowed_and_32_gigabytes(
    tmp_path, monkeypatch, groups, files, expected
):
    memory = psutil.virtual_memory()._replace(total=32 * GIGABYTE)
    monkeypatch.setattr("os.cpu_count", lambda: 64)
    monkeypatch.setattr(psutil.Process, "cpu_affinity", lambda self: list(range(8)), raising=False)
    monkeypatch.setattr(psutil, "virtual_memory", lambda: memory)
    texts = {f"sys/fs/cgroup/{name}": f"{text}\n" for name, text in files.items()}
    for name, text in (texts | ({"proc/self/cgroup": groups} if groups else {})).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert (usable_cores(tmp_path), usable_memory_mb(tmp_path)) == expected
