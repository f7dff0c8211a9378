"""The child process of workbook.py: a workbook on standard input, its sheets as JSON on standard output.

It runs as a script and imports nothing of the package, so that it starts in a few hundredths of a second.
calamine gives error cells as empty ones, and a #REF! among the predecessors would pass for "none". So errors
are looked up separately, as are the merged cells of .ods.
"""

import io
import json
import re
import sys
import zipfile
from collections import defaultdict
from datetime import date, datetime, time, timedelta
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

Errors = dict[str, dict[int, dict[int, str]]]  # sheet, row from 1, column from 0
Merges = dict[str, list[tuple[int, int, int]]]  # sheet: top row, bottom row, column

_NO_VALUE = "#UNCALCULATED!"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_XLSX_SUSPECT = re.compile(rb"""t=["']e["']|(?:f>|<f [^<>]*/>)\s*(?:<v\s*/>|<v></v>)?\s*</(?:\w+:)?c>""")
_ODS_DURATION = re.compile(r"(-?)PT(\d+)H(\d+)M([\d.]+)S")


def main(form: str, max_rows: int, max_cells: int) -> None:
    data = sys.stdin.buffer.read()
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    errors: Errors = defaultdict(lambda: defaultdict(dict))
    merges: Merges = defaultdict(list)
    if form == "ods":
        _scan_ods(data, errors, merges)
    else:
        (_scan_xls if form == "xls" else _scan_xlsx)(data, errors)
    sheets = []
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        try:
            sheet = workbook.get_sheet_by_name(about.name)
            rows = _rows(sheet, errors[about.name], max_rows, max_cells)
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
                merges[about.name].append((top + 1, bottom + 1, left))
        except CalamineError as error:
            if "limit" not in str(error):
                raise
            rows = None
        is_cut = len(rows or ()) > max_rows
        max_cells -= sum(len(cells) for _, cells in rows or ())
        hidden = about.visible != SheetVisibleEnum.Visible
        sheets.append(
            {"name": about.name, "hidden": hidden, "rows": rows, "merged": merges[about.name], "is_cut": is_cut}
        )
    sys.stdout.write(json.dumps(sheets))


def _rows(sheet: Any, errors: dict[int, dict[int, str]], max_rows: int, max_cells: int) -> list[Any] | None:
    """The filled rows with their numbers, up to one past `max_rows`. None if they have too many cells."""
    rows: dict[int, list[Any]] = {}
    if sheet.start is not None:
        margin = [""] * sheet.start[1]
        for number, values in enumerate(sheet.iter_rows(), 1):
            if values.count("") < len(values):
                while values[-1] == "":
                    values.pop()
                rows[number] = margin + list(map(_value, values))
                max_cells -= len(rows[number])
                if max_cells < 0:
                    return None
                if len(rows) > max_rows:
                    break
    for number, texts in errors.items():
        cells = rows.setdefault(number, [])
        cells += [""] * (max(texts) + 1 - len(cells))
        for column, text in texts.items():
            cells[column] = text
    return sorted(rows.items())


def _value(value: Any) -> Any:
    """Text, a whole number, or a pair of a kind and its spelling."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        spelled = f"{value:.15g}"
        return int(spelled) if spelled.isdigit() else ("number", spelled)
    if isinstance(value, str):
        long = value.endswith("S") and _ODS_DURATION.fullmatch(value)
        return ("clock", "{}{}:{}:{}".format(*long.groups())) if long else value
    if isinstance(value, time):
        value = datetime.combine(date.min, value) - datetime.min
    elif isinstance(value, date) and value < type(value)(1900, 2, 1):  # a time of a day or more
        value = datetime.fromisoformat(value.isoformat()) - datetime(1899, 12, 31)
    elif isinstance(value, date) and (value.year, value.month) == (1904, 1):  # the same, where days count from 1904
        value = datetime.fromisoformat(value.isoformat()) - datetime(1904, 1, 1)
    if isinstance(value, timedelta):
        minutes, rest = divmod(abs(value), timedelta(minutes=1))
        seconds = f"{rest.total_seconds():09.6f}".rstrip("0").rstrip(".")
        return "clock", f"{'-' * (value.days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds}"
    return ("date", value.isoformat()[:10]) if isinstance(value, date) else value


def _scan_xlsx(data: bytes, errors: Errors) -> None:
    archive = zipfile.ZipFile(io.BytesIO(data))
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    parts = {name.lower(): name for name in archive.namelist()}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        part = parts.get((target[1:] if target.startswith("/") else f"xl/{target}").lower())
        xml = archive.read(part) if part else b""
        if any(sign in xml for sign in (b'"e"', b"'e'", b"f>", b"<f ")) and _XLSX_SUSPECT.search(xml):
            _scan_xlsx_sheet(xml, errors[sheet.get("name", "")])


def _scan_xlsx_sheet(xml: bytes, errors: dict[int, dict[int, str]]) -> None:
    number = 0
    for _, row in ElementTree.iterparse(io.BytesIO(xml)):
        if row.tag.endswith("}row"):
            number, column = int(row.get("r", number + 1)), -1
            for cell in row:
                letters = cell.get("r", "").rstrip("0123456789")
                column = sum((ord(c) - 64) * 26**k for k, c in enumerate(letters[::-1])) - 1 if letters else column + 1
                value = cell.findtext("{*}v")
                if cell.get("t") == "e" or (cell.find("{*}f") is not None and not value and cell.get("t") != "str"):
                    errors[number][column] = value or _NO_VALUE
            row.clear()


def _scan_xls(data: bytes, errors: Errors) -> None:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, logfile=sys.stderr, ragged_rows=True, ignore_workbook_corruption=True)
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    errors[sheet.name][row + 1][column] = xlrd.error_text_from_code[sheet.cell_value(row, column)]


def _scan_ods(data: bytes, errors: Errors, merges: Merges) -> None:
    xml = zipfile.ZipFile(io.BytesIO(data)).read("content.xml")
    if b"number-rows-spanned" not in xml and b'value-type="error"' not in xml:
        return
    name, number = "", 1
    for event, element in ElementTree.iterparse(io.BytesIO(xml), ("start", "end")):
        if event == "start" and element.tag == f"{_TABLE}table":
            name, number = element.get(f"{_TABLE}name", ""), 1
        elif event == "end" and element.tag == f"{_TABLE}table-row":
            column = 0
            for cell in element:
                if (span := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                    merges[name].append((number, number + span - 1, column))
                if any(key.endswith("}value-type") and value == "error" for key, value in cell.items()):
                    errors[name][number][column] = "".join(cell.itertext()) or _NO_VALUE
                column += int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            number += int(element.get(f"{_TABLE}number-rows-repeated", 1))
            element.clear()


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
