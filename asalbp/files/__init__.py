"""Reading and writing graphs. docs/files.md tells what can be read."""

import warnings
from collections.abc import Callable
from os import PathLike
from pathlib import Path
from typing import Any

from asalbp.domain.sgraph import SGraph
from asalbp.errors import InputError
from asalbp.files.findings import Choice
from asalbp.files.formats.download_csv import safe_csv
from asalbp.files.formats.instance_csv import to_csv
from asalbp.files.limits import MAX_FILE_BYTES
from asalbp.files.options import Options
from asalbp.files.pipeline import Reading, interpret
from asalbp.files.sheets.sources import Source
from asalbp.project import Project

__all__ = ["read", "safe_csv", "write"]

FilePath = str | PathLike[str]


def read(path: FilePath, *, arcs: FilePath | None = None, **options: Any) -> SGraph:
    """The graph in a task table (text, .xlsx, .xls, .ods), a project file, or an .IN2 or .alb file.

    `arcs` is a second file with the arcs. Bad or ambiguous input raises InputError, which lists every fault and
    names the option that answers each question, such as `sheet=` or `time_column=`. Guesses are told through
    the `warnings` module. docs/files.md lists the options.
    """
    reading = read_files(path, arcs, Options(**options))
    for warning in reading.findings.warnings:
        warnings.warn(warning.with_hint(_as_keyword), stacklevel=2)
    return project_of(reading, _as_keyword).graph


def read_files(path: FilePath, arcs: FilePath | None, options: Options) -> Reading:
    return interpret([_load(Path(each)) for each in (path, arcs) if each is not None], options)


def project_of(reading: Reading, spell: Callable[[Choice], str]) -> Project:
    if reading.project is None:
        raise InputError(*(finding.with_hint(spell) for finding in reading.findings.obstacles))
    return reading.project


def write(graph: SGraph, path: FilePath) -> None:
    """Write an instance CSV, or a project file if the name ends in .json."""
    path = Path(path)
    if path.suffix.lower() == ".json":
        from asalbp.files.formats import project_file

        text = project_file.dumps(Project(graph, path.stem))
    elif path.suffix.lower() == ".csv":
        text = to_csv(graph)
    else:
        raise InputError(f"cannot write {path.name}: the name must end in .csv or .json")
    path.write_bytes(text.encode())


def _load(path: Path) -> Source:
    try:
        with path.open("rb") as file:
            return Source(path.name, file.read(MAX_FILE_BYTES + 1))
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error


def _as_keyword(choice: Choice) -> str:
    value = list(choice.value) if isinstance(choice.value, tuple) else choice.value
    return f"{choice.option}={value!r}"
