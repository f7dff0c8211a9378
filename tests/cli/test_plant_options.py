import json
from dataclasses import replace
from decimal import Decimal

import pytest

from asalbp.files.formats.project_file import dumps
from asalbp.project import Project, Settings
from tests.plant import PLANT_CSV, plant_graph

ASKED = ("--station-limit", "Space=3", "--demand", "Basic=1", "--demand", "Top=2", "--max-overload", "0.1")


@pytest.fixture
def plant(tmp_path):
    (path := tmp_path / "plant.csv").write_text(PLANT_CSV)
    return path


def test_the_options_reach_the_solver_and_are_stated(asalbp, plant):
    status, out, _ = asalbp("solve", plant, "--cycle-time", 30, "--engine", "mm", *ASKED)
    assert status == 0
    assert out.startswith("5 stations, proven best\n")
    assert "Space at most 3 at a station; a mix of 1 Basic" in out
    assert out.splitlines()[-5].split()[:7] == ["Station", "Copies", "Load", "Idle", "Basic", "Top", "Space"]


def test_the_moves_are_listed(asalbp, plant):
    status, out, _ = asalbp("solve", plant, "--cycle-time", 30, "--prefer", "fewest-moves")
    assert status == 0
    assert "Moves 2 tasks; proven fewest." in out
    assert "  2 Press hub: Station 1 → Station 2" in out


def test_a_conflict_is_status_1_and_no_line_in_time_is_status_4(asalbp, plant):
    status, out, _ = asalbp("solve", plant, "--stations", 1, "--engine", "mm", "--json")
    assert (status, json.loads(out)["conflict"][0]["kind"]) in [(1, "allowed_stations"), (1, "apart_from")]
    plant.write_text("task,time,apart_from\n1,1,2;3\n2,1,3\n3,1,\n")
    status, out, _ = asalbp("solve", plant, "--stations", 2, "--engine", "rules", "--json")
    assert (status, json.loads(out)["status"]) == (4, "unknown")


def test_tradeoff_and_model_take_the_options(asalbp, plant, tmp_path):
    status, out, _ = asalbp("tradeoff", plant, *ASKED)
    assert status == 0
    assert [line.split()[:3] for line in out.splitlines()[4:6]] == [["1", "no", "line"], ["2", "no", "line"]]
    assert asalbp("tradeoff", plant, "--max-stations", 2, *ASKED).status == 1
    assert asalbp("model", plant, tmp_path / "mm.lp", "--stations", 4, *ASKED).status == 0
    assert "eqlimit_1" in (tmp_path / "mm.lp").read_text()


def test_a_project_files_limits_hold_unless_an_option_replaces_them(asalbp, tmp_path):
    settings = Settings(station_limits={"Space": Decimal(2)}, demand={"Top": Decimal(1)})
    (path := tmp_path / "plant.json").write_text(dumps(replace(Project(plant_graph()), settings=settings)))
    solved = json.loads(asalbp("solve", path, "--cycle-time", 200, "--engine", "mm", "--json").out)
    assert (solved["stations"], sum(solved["loads"])) == (5, 115)
    assert asalbp("solve", path, "--cycle-time", 200, "--engine", "mm", "--station-limit", "Space=9").out[0] == "2"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--demand", "Basic"], "--demand takes MODEL=NUMBER"),
        (["--demand", "Basic=1", "--demand", "Basic=2"], "gives both 1 and 2 for Basic"),
        (["--demand", "Eco=1"], "there is no product model 'Eco'"),
        (["--demand", "Basic=0"], "demand"),
        (["--station-limit", "Weight=1"], "there is no measure 'Weight'"),
        (["--max-overload", "-1"], "is negative"),
        (["--engine", "mp"], "use engine mm or search"),
    ],
)
def test_bad_options_are_refused_with_their_cause(asalbp, plant, options, message):
    status, _, err = asalbp("solve", plant, "--cycle-time", 60, *options)
    assert status == 2
    assert message in err


def test_doubts_are_warnings(asalbp, tmp_path):
    rows = ["task,time,predecessors,subassembly,route", "1,1,,,", "2,1,1,Head,A", "3,1,,Head,B", "4,1,2;3,,"]
    (path := tmp_path / "loose.csv").write_text("\n".join(rows))
    for command in (["solve", path, "--stations", 2], ["tradeoff", path]):
        assert "warning: Route “B” of Head lets" in asalbp(*command, "--engine", "rules").err


def test_evaluate_judges_todays_line(asalbp, plant, tmp_path):
    status, out, _ = asalbp("evaluate", plant, "--report", tmp_path / "today.html")
    assert status == 1
    assert out.startswith("Cycle time 45, with 1 broken rule\n")
    assert "Press hub" in out.split("Broken rules")[1]
    assert "Breaks a rule" in (tmp_path / "today.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_evaluate_takes_what_solve_prints(asalbp, plant, tmp_path, encoding):
    solved = asalbp("solve", plant, "--cycle-time", 30, "--engine", "mm", "--json").out
    (path := tmp_path / "line.json").write_text(solved, encoding=encoding)
    status, out, _ = asalbp("evaluate", plant, "--line", path, "--cycle-time", 30, "--json")
    assert (status, json.loads(out)["copies"]) == (0, json.loads(solved)["copies"])
    assert asalbp("evaluate", plant, "--line", path, "--cycle-time", 20).status == 1


def test_a_line_that_is_not_json_is_refused_with_its_place(asalbp, plant, tmp_path):
    (path := tmp_path / "line.json").write_text('[\n["1"],\noops]')
    status, _, err = asalbp("evaluate", plant, "--line", path)
    assert (status, "line.json, line 3: this is not JSON" in err) == (2, True)
