import os
import subprocess
import sys
from pathlib import Path

import pytest
from llvmlite import binding as llvm

from asalbp.engines import cache, warmup


@pytest.fixture
def engines(tmp_path, monkeypatch):
    """Two made-up packages of kernels, with their folders worked out afresh at each call."""
    for name in ("jit.py", "search/driver.py", "search/kernel/loads.py", "other/moves.py"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("")
    monkeypatch.setenv("ASALBP_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(cache, "ENGINES", tmp_path)
    monkeypatch.setattr(cache, "cache_folder", cache.cache_folder.__wrapped__)
    for package in ("search", "other"):
        cache.mark_cached(package)
    return tmp_path


@pytest.mark.parametrize(
    ("changed", "still_cached"),
    [
        ("search/driver.py", ["other"]),
        ("search/kernel/loads.py", ["other"]),
        ("other/moves.py", ["search"]),
        ("jit.py", []),
    ],
)
def test_a_change_at_any_depth_outdates_its_own_package_only(engines, changed, still_cached):
    (engines / changed).write_text("changed = True")
    assert list(filter(cache.is_cached, ("search", "other"))) == still_cached


def test_code_compiled_for_another_processor_does_not_count(engines, monkeypatch):
    assert cache.is_cached("search")
    with monkeypatch.context() as patch:
        patch.setattr(llvm, "get_host_cpu_name", lambda: "another model")
        assert not cache.is_cached("search")
    monkeypatch.setenv("NUMBA_CPU_NAME", "generic")
    assert not cache.is_cached("search")


def test_a_cache_that_was_cleaned_does_not_count(engines):
    compiled = cache.cache_folder("search") / "advance.nbc"
    compiled.touch()
    cache.mark_cached("search")
    assert cache.is_cached("search")
    compiled.unlink()
    assert not cache.is_cached("search")


def test_a_solve_that_has_to_compile_says_so(monkeypatch, caplog):
    warmup.compile_search()
    warmup.load_kernels("search")
    assert warmup.search_is_ready()
    assert not caplog.text
    monkeypatch.setattr(warmup, "is_cached", lambda package: package != "search")
    warmup.load_kernels.cache_clear()
    warmup.load_kernels("search")
    assert "outside the time limit" in caplog.text


@pytest.mark.parametrize(("setting", "expected"), [("cache", "cache"), ("a file", "asalbp-")])
def test_the_cache_lies_outside_the_install_and_falls_back_when_it_cannot_be_written(tmp_path, setting, expected):
    (tmp_path / "a file").touch()
    program = (
        "import sys; from asalbp.engines import cache, warmup;"
        "print(cache.cache_folder('search'), warmup.search_is_ready(), 'numba' in sys.modules, sep='|')"
    )
    environment = {**os.environ, "ASALBP_CACHE_DIR": str(tmp_path / setting), "TMPDIR": str(tmp_path)}
    folder, *flags = subprocess.check_output([sys.executable, "-c", program], env=environment, text=True).split("|")
    assert str(Path(folder).relative_to(tmp_path)).startswith(expected)
    assert flags == ["False", "False\n"]
