import io
import zipfile

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

from asalbp.files.sheets import workbook
from tests.files.reading import DATA, fan, fan_shape, load, said, shape, xlsx

TABLE = [["Task", "Time", "Predecessors"], *fan(id=int, time=int)]


def with_stray_cell(address):
    book = openpyxl.load_workbook(io.BytesIO(xlsx(TABLE)))
    book.active[address] = " "
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_an_error_cell_is_not_an_empty_one(suffix):
    data = (DATA / f"error-cell.{suffix}").read_bytes()
    assert said(load(data), "fault") == ["row 4, cell D4: the cell holds the spreadsheet error #DIV/0!"]
    assert shape(load(data, cells={"D4": "1"})) == ({"1": 24, "2": 75, "3": 5}, {("1", "2"), ("2", "3")})


@pytest.mark.parametrize(("cell", "error"), [("#REF!", "#REF!"), ("#N/A", "#N/A"), ("=A2", "#UNCALCULATED!")])
def test_errors_and_formulas_with_no_result_in_xlsx(cell, error):
    reading = load(xlsx([TABLE[0], [1, 5], [2, 6, cell]]))
    assert said(reading, "fault") == [f"row 3, cell C3: the cell holds the spreadsheet error {error}"]


@pytest.mark.parametrize("epoch", [CALENDAR_WINDOWS_1900, CALENDAR_MAC_1904])
def test_a_time_cell_of_more_than_a_day(epoch):
    book = openpyxl.load_workbook(io.BytesIO(xlsx([["Task", "Time"], ["a", 25.5 / 24], ["b", 75 / 86400]])))
    book.epoch = epoch
    book.active["B2"].number_format = book.active["B3"].number_format = "h:mm:ss"
    book.save(out := io.BytesIO())
    assert shape(load(out.getvalue()))[0] == {"a": 91_800, "b": 75}


def test_a_million_empty_rows():
    assert shape(load(with_stray_cell("C1048576"))) == fan_shape()


def test_a_sheet_that_claims_every_cell():
    assert "the limit is" in said(load(with_stray_cell("XFD1048576")), "fault")[0]


def test_the_parser_is_ended_when_it_takes_too_much_memory(monkeypatch):
    monkeypatch.setattr(workbook, "MAX_MEMORY", 60_000_000)
    assert "too large" in said(load(with_stray_cell("H1048576")), "fault")[0]


def test_a_workbook_that_unpacks_to_too_much():
    out = io.BytesIO(xlsx(TABLE))
    with zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, archive.open("pad", "w") as pad:
        for _ in range(201):
            pad.write(bytes(1024 * 1024))
    assert said(load(out.getvalue()), "fault") == ["the workbook unpacks to 201 MB; the limit is 200 MB"]


def test_files_that_are_no_readable_workbook():
    other = io.BytesIO()
    with zipfile.ZipFile(other, "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    assert "not an .xlsx" in said(load(other.getvalue()), "fault")[0]
    assert "damaged" in said(load(xlsx(TABLE)[:500]), "fault")[0]
    assert "password" in said(load(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le")), "fault")[0]
    assert "web page" in said(load("<html><table>", name="export.xls"), "fault")[0]
