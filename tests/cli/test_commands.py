import io
import json
import os
import runpy
import subprocess
import sys

import openpyxl
import pytest

from asalbp import read
from asalbp.cli.console import make_safe
from asalbp.files.formats import project_file
from asalbp.paths import app_root
from asalbp.project import Project, Settings


def test_solve_prints_json_and_nothing_else(asalbp, line):
    status, out, _ = asalbp("solve", line, "--cycle-time", 10, "--json")
    assert status == 0
    assert json.loads(out).items() >= {
        "problem": "ASALBP-1",
        "status": "optimal",
        "engine": "search",
        "stations": 2,
        "cycle_time": 10,
        "lower_bound": 2,
        "routes": {"Drive": "Direct"},
        "assignment": [["1", "3"], ["2", "4"]],
    }.items()  # fmt: skip


def test_solve_prints_a_table(asalbp, line):
    status, out, _ = asalbp("solve", line, "--stations", 2, "--engine", "mm", "--solver", "highs")
    lines = out.splitlines()
    assert (status, lines[0]) == (0, "Cycle time 10, proven best")
    assert "  Drive: Direct" in lines
    assert lines[-3:] == [
        "Station  Load  Idle  Tasks",
        "      1    10     0  1 Mount frame; 3 Fit pulley",
        "      2     9     1  2 Fit motor; 4 Close cover",
    ]


def test_a_route_can_be_fixed(asalbp, line):
    answer = json.loads(asalbp("solve", line, "--cycle-time", 10, "--route", "Drive=Belt", "--json").out)
    assert (answer["routes"], answer["stations"]) == ({"Drive": "Belt"}, 3)


def test_a_fixed_route_may_have_equals_signs_in_its_names(asalbp, line):
    line.write_text(line.read_text().replace("Drive", "a=b").replace("Belt", "c=d"))
    answer = json.loads(asalbp("solve", line, "--stations", 2, "--route", "a=b=c=d", "--json").out)
    assert answer["routes"] == {"a=b": "c=d"}


def test_no_line_is_status_1_and_writes_no_report(asalbp, line, tmp_path):
    status, out, _ = asalbp("solve", line, "--cycle-time", 5, "--report", tmp_path / "out.html")
    assert status == 1
    assert "the shortest cycle time that works is 6" in out
    assert not (tmp_path / "out.html").exists()


def test_solve_writes_both_reports(asalbp, line, tmp_path):
    book, page = tmp_path / "out.xlsx", tmp_path / "out.html"
    options = ("--route", "Drive=Belt", "--workbook", book, "--report", page)
    assert asalbp("solve", line, "--cycle-time", 10, *options).status == 0
    assert openpyxl.load_workbook(book)["Summary"]["A2"].value == "3 stations, proven best"
    assert "With fixed route Drive: Belt." in page.read_text(encoding="utf-8")


def test_tradeoff_gives_each_station_count_in_order(asalbp, line):
    steps = json.loads(asalbp("tradeoff", line, "--min-stations", 2, "--max-stations", 5, "--json").out)
    assert [(step["max_stations"], step["cycle_time"]) for step in steps] == [(2, 10), (3, 8), (4, 6), (5, 6)]
    lines = asalbp("tradeoff", line).out.splitlines()
    assert lines[0] == "4 of 4 steps proven best"
    assert lines[4].split() == ["2", "2", "10", "proven", "95.0%", "Drive:", "Direct"]


@pytest.mark.parametrize("name", ["out.csv", "out.json"])
def test_convert_keeps_the_graph(asalbp, line, name):
    assert asalbp("convert", line, line.with_name(name))[:2] == (0, "")
    assert read(line.with_name(name)) == read(line)


def test_a_project_file_keeps_its_title_but_lends_no_fixed_route(asalbp, line, tmp_path):
    saved, copy, page = tmp_path / "saved.json", tmp_path / "copy.json", tmp_path / "out.html"
    project = Project(read(line), "Gearbox", settings=Settings(fixed_routes={"Drive": "Direct"}))
    saved.write_text(project_file.dumps(project), encoding="utf-8")
    asalbp("convert", saved, copy)
    asalbp("solve", copy, "--stations", 2, "--report", page)
    assert "<h1>Gearbox</h1>" in page.read_text(encoding="utf-8")
    assert "routes fixed" not in page.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("", "COMMAND"),
        ("solve line.csv", "--cycle-time"),
        ("solve line.csv --stations 2 --cycle-time 9", "not allowed with"),
        ("solve line.csv --stations 2 --fast", "--fast"),
        ("solve line.csv --stations 2 --engine magic", "magic"),
        ("solve missing.csv --stations 2", "missing.csv"),
        ("solve line.csv --cycle-time nan", "not a finite number"),
        ("solve line.csv --cycle-time 0", "more than 0"),
        ("solve line.csv --stations 1.5", "whole number"),
        ("solve line.csv --stations 2 --time-limit soon", "soon"),
        ("solve line.csv --stations 2 --route Drive", "SUBASSEMBLY=ROUTE"),
        ("solve line.csv --stations 2 --route Drive=Chain", "Belt, Direct"),
        ("solve line.csv --stations 2 --route Drive=Belt --route Drive=Direct", "both"),
        ("solve line.csv --stations 2 --solver CBC", "--engine mm"),
        ("solve line.csv --stations 2 --report nowhere/out.html", "no folder"),
        ("solve line.csv --stations 2 --report .", "is a folder"),
        ("solve line.csv --stations 2 --workbook line.csv", "being read"),
        ("convert line.csv line.csv", "being read"),
        ("tradeoff line.csv --min-stations 3 --max-stations 2", "between 3"),
    ],
)
def test_bad_input_is_status_2_with_its_cause(asalbp, line, monkeypatch, arguments, words):
    monkeypatch.chdir(line.parent)
    before = line.read_bytes()
    status, out, err = asalbp(*arguments.split())
    assert (status, out, line.read_bytes()) == (2, "", before)
    assert words in err


def test_a_fault_of_our_own_is_status_3(asalbp, line, monkeypatch):
    monkeypatch.setattr("asalbp.cli.asking.read_project", lambda *_, **__: 1 / 0)
    status, _, err = asalbp("solve", line, "--stations", 2)
    assert status == 3
    assert "ZeroDivisionError" in err


def test_app_hands_its_options_to_streamlit(asalbp, monkeypatch):
    calls = []
    monkeypatch.setattr(sys, "argv", [])
    monkeypatch.setattr(runpy, "run_module", lambda name, **_: calls.append(sys.argv))
    asalbp("app", "--server.port", 8600, "--server.headless=true")
    assert calls == [
        ["streamlit", "run", str(app_root() / "app.py"), "--server.port", "8600", "--server.headless=true"]
    ]


def test_a_name_that_a_terminal_lacks_is_escaped():
    terminal = io.TextIOWrapper(io.BytesIO(), "ascii")
    terminal.isatty = lambda: True
    make_safe(terminal)
    print("组装", file=terminal, flush=True)
    assert rb"\u7ec4\u88c5" in terminal.buffer.getvalue()


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_redirected_output_holds_any_name(line, encoding):
    line.write_text(line.read_text().replace("Mount frame", "Şaft 组装 \x1b[2J"), encoding="utf-8")
    command = [sys.executable, "-m", "asalbp", "solve", line, "--stations", "2", "--engine", "rules"]
    ran = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": encoding})
    assert (ran.returncode, ran.stderr) == (0, b"")
    assert "Şaft 组装" in ran.stdout.decode("utf-8")
    assert b"\x1b" not in ran.stdout


def test_an_unused_section_is_told_once_from_its_file_and_from_a_project(asalbp, tmp_path):
    source, project = tmp_path / "line.alb", tmp_path / "line.json"
    source.write_text("<number of tasks>\n1\n<task times>\n1 4\n<setup times forward>\n1,1:3\n<end>\n")
    assert asalbp("convert", source, project).status == 0
    for path in (source, project):
        assert asalbp("solve", path, "--cycle-time", 10).err.count("'<setup times forward>' was not used") == 1
