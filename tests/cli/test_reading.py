from dataclasses import fields

import pytest

from asalbp.cli import parse
from asalbp.files import read
from asalbp.files.options import Options
from tests.files.reading import DATA


def test_every_option_of_read_is_a_flag():
    assert {option.name for option in fields(Options)} <= vars(parse(["convert", "a.csv", "b.csv"])).keys()


def test_a_question_names_its_flag_and_the_flag_answers_it(asalbp, tmp_path):
    out = tmp_path / "out.csv"
    asked = asalbp("convert", DATA / "factory-sheet.xlsx", out)
    assert (asked.status, out.exists()) == (2, False)
    assert "--time-column TA or --time-column SAM" in asked.err
    answered = asalbp("convert", DATA / "factory-sheet.xlsx", out, "--time-column", "TA")
    assert "skipped rows 1, 3, 17, 19 and 21" in answered.err
    assert read(out).fingerprint == read(DATA / "clean" / "codes.csv").fingerprint


@pytest.mark.parametrize("path", sorted((DATA / "bad").iterdir()), ids=lambda path: path.name)
def test_bad_files_end_with_status_2(asalbp, tmp_path, path):
    run = asalbp("convert", path, tmp_path / "out.csv")
    assert (run.status, run.out) == (2, "")
    assert "error: row " in run.err


def test_cells_rows_and_a_file_of_arcs(asalbp, tmp_path):
    tasks, arcs, out = (tmp_path / name for name in ("tasks.csv", "arcs.csv", "out.csv"))
    tasks.write_text("Task,Time\n1,5\n4,x\n10,7\n11,8\n12,\n13,\n")
    arcs.write_text("Task,Predecessors\n11,4.1\n")
    command = ("convert", tasks, out, "--arcs", arcs, "--skip-rows", "6-7", "--cell", "B3=6")
    assert '--cell "arcs.csv!B2=4;1" or --cell "arcs.csv!B2=4;10"' in asalbp(*command).err
    assert asalbp(*command, "--cell", "arcs.csv!B2=4;10").status == 0
    assert out.read_text().splitlines()[2:] == ["4,6,,,,", "10,7,,,,", "11,8,4;10,,,"]


def test_warnings_go_to_standard_error(asalbp, tmp_path):
    run = asalbp("convert", DATA / "list-became-a-number.xlsx", tmp_path / "out.csv")
    assert (run.status, run.out) == (0, "")
    assert "warning: row 10, cell C10" in run.err
