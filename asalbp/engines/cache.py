"""Where each package of kernels is kept once compiled: in the user's cache, as the install may be read-only."""

import hashlib
import os
import sys
import tempfile
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

ENGINES = Path(__file__).resolve().parent


@cache
def cache_folder(package: str) -> Path:
    """A folder for each state of the source: Numba alone notices changes only in a function's own file."""
    digest = hashlib.sha256(ascii((str(ENGINES), sys.version, version("numba"), _processor())).encode())
    for source in [ENGINES / "jit.py", *sorted((ENGINES / package).rglob("*.py"))]:
        digest.update(source.read_bytes() + str(source.stat().st_mtime).encode())
    base = Path(os.environ.get("ASALBP_CACHE_DIR") or user_cache_path("asalbp", appauthor=False))
    folder = base / f"{package}-{digest.hexdigest()[:16]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        # With no cache to write to, a private folder serves this process and those that it starts.
        os.environ["ASALBP_CACHE_DIR"] = tempfile.mkdtemp(prefix="asalbp-")
        folder = Path(os.environ["ASALBP_CACHE_DIR"]) / folder.name
        folder.mkdir()
    return folder


def is_cached(package: str) -> bool:
    """Whether the package was compiled for this processor, and none of its files has been cleaned away since."""
    folder = cache_folder(package)
    try:
        return all((folder / name).exists() for name in (folder / "ready").read_text("utf-8").splitlines())
    except OSError:
        return False


def mark_cached(package: str) -> None:
    folder = cache_folder(package)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "ready").write_text("\n".join(str(file.relative_to(folder)) for file in folder.rglob("*.nb?")), "utf-8")


def _processor() -> tuple[str | None, ...]:
    """What Numba keys compiled code on: the processor as LLVM sees it, and the settings that override that."""
    from llvmlite import binding as llvm  # a twentieth of a second, so not for those who only import this module

    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:
        features = ""
    overrides = (os.environ.get(f"NUMBA_{name}") for name in ("CPU_NAME", "CPU_FEATURES", "ENABLE_AVX"))
    return llvm.get_process_triple(), llvm.get_host_cpu_name(), features, *overrides
