"""A pandas DataFrame to a sheet, as if it had been saved as a workbook: the column labels are row 1."""

import re
from datetime import date, time, timedelta
from decimal import Decimal
from numbers import Integral, Real

import numpy as np
import pandas as pd

from asalbp.errors import InputError
from asalbp.files.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, TOO_MANY_CELLS
from asalbp.files.sheets.grid import Clock, Date, Number, Sheet, clean
from asalbp.files.tables.headings import NAMING, Heading, heading

_NO_LABEL = re.compile(r"Unnamed: \d+(_level_\d+)?")


def sheet_of(frame: pd.DataFrame, name: str) -> Sheet:
    if len(frame) > MAX_ROWS or len(frame.columns) > MAX_COLUMNS or frame.size > MAX_CELLS:
        raise InputError(f"the table {TOO_MANY_CELLS}")
    is_numbered = list(frame.columns) == list(range(len(frame.columns)))
    header = ["" if is_numbered else _label(label) for label in frame.columns]
    body = [list(map(_cell, values)) for values in frame.itertuples(index=False, name=None)]
    if _index_says_something(frame.index, header):
        header = [*map(_label, frame.index.names), *header]
        labels = frame.index if isinstance(frame.index, pd.MultiIndex) else zip(frame.index)
        body = [[*map(_cell, values), *cells] for values, cells in zip(labels, body, strict=True)]
    return Sheet(name, {number: cells for number, cells in enumerate([header, *body], 1) if any(cells)})


def _index_says_something(index: pd.Index, header: list[str]) -> bool:
    """An index with no name is what filtering or sorting left behind, unless no column could hold the ids."""
    if names := [_label(name) for name in index.names if name is not None]:
        return not set(names) <= set(header)
    if pd.api.types.is_integer_dtype(index):
        has_ids = any(heading(text) in (*NAMING, Heading.FROM) for text in header)
        return not has_ids and list(index) != list(range(len(index)))
    return True


def _label(label: object) -> str:
    parts = map(_cell, label if isinstance(label, tuple) else (label,))
    return " ".join(part for part in parts if part and not _NO_LABEL.fullmatch(part))


def _cell(value: object) -> str:
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, list | tuple | set | frozenset | np.ndarray):
        return ";".join(map(_cell, sorted(value, key=str) if isinstance(value, set | frozenset) else value))
    if pd.isna(value) is True:  # type: ignore[call-overload]
        return ""
    if isinstance(value, bool | np.bool_):
        return str(value).upper()
    if isinstance(value, Integral | Decimal):
        return Number(f"{value:f}" if isinstance(value, Decimal) else value)
    if isinstance(value, Real):
        return Number(f"{float(value):.15g}")
    if isinstance(value, timedelta):
        return f"{value.total_seconds():f} s"
    if isinstance(value, time):
        return Clock(value.replace(tzinfo=None).isoformat())
    return Date(value.isoformat()[:10]) if isinstance(value, date) else clean(str(value))
