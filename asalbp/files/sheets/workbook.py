"""An .xlsx, .xls or .ods workbook to sheets.

The parser is native code that allocates whatever a file claims, and a damaged file can abort it. So it runs in
a child process, which is ended if it takes too much memory or time.
"""

import io
import json
import subprocess
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from typing import Any

from asalbp.errors import InputError
from asalbp.files.limits import MAX_CELLS, MAX_ROWS, MAX_UNPACKED_BYTES, MEGABYTE, TOO_MANY_CELLS
from asalbp.files.sheets.grid import Clock, Date, Number, Sheet, clean

MAX_MEMORY = 600 * MEGABYTE
MAX_SECONDS = 30

_CHILD = Path(__file__).with_name("workbook_child.py")
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_STORED_AS = {"number": Number, "clock": Clock, "date": Date}
_DAMAGED = "the workbook is damaged, and cannot be read"
_TOO_LARGE = "the workbook is too large to read: copy the task table alone into a new one"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def sheets(data: bytes, max_rows: int = MAX_ROWS) -> list[Sheet]:
    if data.startswith(_OLE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise InputError("the workbook is protected by a password: save a copy without one")
    found = _run_child(data, "xls" if data.startswith(_OLE) else _zipped_format(data), max_rows)
    return [_sheet(**sheet) for sheet in found]


def _zipped_format(data: bytes) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            sizes = {part.filename: part.file_size for part in archive.infolist()}
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise InputError(_DAMAGED) from None
    if (size := sum(sizes.values())) > MAX_UNPACKED_BYTES:
        limit = MAX_UNPACKED_BYTES // MEGABYTE
        raise InputError(f"the workbook unpacks to {size // MEGABYTE:,} MB; the limit is {limit} MB")
    if "xl/workbook.xml" in sizes:
        return "xlsx"
    if "content.xml" in sizes:
        return "ods"
    raise InputError("the file is not an .xlsx, .xls or .ods workbook: save the table as one of those, or as CSV")


def _run_child(data: bytes, form: str, max_rows: int) -> list[dict[str, Any]]:
    import psutil

    from asalbp.processes import family_memory_mb, kill_family, start_module

    deadline = time.monotonic() + MAX_SECONDS
    with (
        start_module(_CHILD, form, str(max_rows), str(MAX_CELLS), stderr=subprocess.DEVNULL) as child,
        ThreadPoolExecutor(1) as pipes,
    ):
        process, output = psutil.Process(child.pid), pipes.submit(child.communicate, data)
        try:
            while wait([output], timeout=0.02).not_done:
                if family_memory_mb(process) > MAX_MEMORY / MEGABYTE or time.monotonic() > deadline:
                    raise InputError(_TOO_LARGE)
        finally:
            kill_family(process)
    if child.returncode:
        raise InputError(_DAMAGED)
    return json.loads(output.result()[0])


def _sheet(name: str, hidden: bool, rows: list[Any] | None, merged: list[list[int]], is_cut: bool) -> Sheet:
    if rows is None:
        return Sheet(name, {}, hidden=hidden, unread=f"sheet '{name}' {TOO_MANY_CELLS}")
    cleaned = ((number, [_cell(value) for value in values]) for number, values in rows)
    filled = {number: cells for number, cells in cleaned if any(cells)}
    last = max(filled, default=0)
    covered: dict[tuple[int, int], int] = {}
    for top, bottom, column in merged:
        if len(covered) < MAX_ROWS:
            covered.update({(row, column): top for row in range(top + 1, min(bottom, last, top + MAX_ROWS) + 1)})
    return Sheet(name, filled, hidden=hidden, merged=covered, is_cut=is_cut)


def _cell(value: str | int | list[str]) -> str:
    if isinstance(value, str):
        return clean(value)
    return Number(value) if isinstance(value, int) else _STORED_AS[value[0]](value[1])
