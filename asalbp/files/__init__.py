"""Reading and writing graphs. docs/files.md tells what can be read."""

import sys
import warnings
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, TypeAlias

from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import format_time
from asalbp.errors import InputError
from asalbp.files.findings import Choice
from asalbp.files.formats.download_csv import safe_csv
from asalbp.files.formats.instance_csv import to_csv
from asalbp.files.limits import MAX_FILE_BYTES
from asalbp.files.options import Options
from asalbp.files.pipeline import interpret
from asalbp.files.reading import Reading
from asalbp.files.sheets.sources import Source
from asalbp.project import Project

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["read", "safe_csv", "write"]

FilePath = str | PathLike[str]
Readable: TypeAlias = "FilePath | IO[str] | IO[bytes] | pd.DataFrame"


def read(path: Readable, *, arcs: "Readable | None" = None, **options: Any) -> SGraph:
    """The graph in a task table (text, .xlsx, .xls, .ods), a project file, or an .IN2 or .alb file.

    `path` may also be an open file, text or binary, or a pandas DataFrame. `arcs` is a second one with the arcs.
    Bad or ambiguous input raises InputError, which lists every fault and names the option that answers each
    question, such as `sheet=` or `time_column=`. Guesses, and columns that were not used, are told through the
    `warnings` module. docs/files.md lists the options.
    """
    reading = read_files(path, arcs, Options(**options))
    for warning in reading.findings.warnings:
        warnings.warn(warning.with_hint(_as_keyword), stacklevel=2)
    project = project_of(reading, _as_keyword)
    if omission := limits_left_out(project):
        warnings.warn(omission, stacklevel=2)
    return graph_of(project)


def read_files(path: Readable, arcs: "Readable | None", options: Options) -> Reading:
    return interpret([_load(path, "table"), *([] if arcs is None else [_load(arcs, "arcs")])], options)


def project_of(reading: Reading, spell: Callable[[Choice], str]) -> Project:
    if reading.project is None:
        raise InputError(*(finding.with_hint(spell) for finding in reading.findings.obstacles))
    return reading.project


def graph_of(project: Project) -> SGraph:
    """The graph alone. Its results will say that the project's station limits did not come with it."""
    graph, omission = project.graph, limits_left_out(project)
    return replace(graph, omissions=(*graph.omissions, omission)) if omission else graph


def limits_left_out(project: Project) -> str:
    limits = ", ".join(f"{name}={format_time(limit)}" for name, limit in project.settings.station_limits.items())
    return (
        limits
        and f"the file's station limits ({limits}) are no part of the graph, and hold only where they are given again"
    )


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


def _load(given: Any, default_name: str) -> Source:
    # Whoever holds a DataFrame has imported pandas, so nobody else need wait for it.
    if (pandas := sys.modules.get("pandas")) and isinstance(given, pandas.DataFrame):
        from asalbp.files.sheets.frame import sheet_of

        return Source(default_name, [sheet_of(given, default_name)])
    is_path = isinstance(given, str | PathLike)
    if not is_path and not hasattr(given, "read"):
        raise InputError(f"cannot read a {type(given).__name__}: give a path, an open file or a pandas DataFrame")
    name = given if is_path else getattr(given, "name", None)
    name = name if isinstance(name, str | PathLike) else default_name
    try:
        with Path(given).open("rb") if is_path else nullcontext(given) as file:
            return Source(Path(name).name, file.read(MAX_FILE_BYTES + 1))
    except UnicodeDecodeError as error:
        raise InputError(f"{name} is not {error.encoding} text: give its path, or open it with 'rb'") from error
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read {name}: {getattr(error, 'strerror', None) or error}") from error


def _as_keyword(choice: Choice) -> str:
    value = list(choice.value) if isinstance(choice.value, tuple) else choice.value
    return f"{choice.option}={value!r}"
