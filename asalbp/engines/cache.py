"""Where the compiled search is kept: in the user's cache, since the install folder may be read-only."""

import hashlib
import os
import platform
import sys
import tempfile
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path


@cache
def cache_folder() -> Path:
    """A folder for each state of the source: Numba alone notices changes only in a function's own file."""
    package = Path(__file__).resolve().parent
    digest = hashlib.sha256(ascii((str(package), sys.version, platform.machine(), version("numba"))).encode())
    for source in [package / "jit.py", *sorted((package / "search").rglob("*.py"))]:
        digest.update(source.read_bytes() + str(source.stat().st_mtime).encode())
    base = Path(os.environ.get("ASALBP_CACHE_DIR") or user_cache_path("asalbp", appauthor=False))
    folder = base / f"search-{digest.hexdigest()[:16]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        # With no cache to write to, a private folder serves this process and those that it starts.
        os.environ["ASALBP_CACHE_DIR"] = tempfile.mkdtemp(prefix="asalbp-")
        folder = Path(os.environ["ASALBP_CACHE_DIR"]) / folder.name
        folder.mkdir()
    return folder


def ready_marker() -> Path:
    return cache_folder() / "ready"
