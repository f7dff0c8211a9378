import json

import pytest

import asalbp
from tests.cli.conftest import asalbp as command  # noqa: F401
from tests.files.formats.test_classic import ALB
from tests.files.reading import load, said

SECTIONS = """
<linked tasks>
1,2
<incompatible tasks>
3,2
<tasks excluded from station>
3:1,2
<number of task attributes>
1
<task attribute values>
1,1:2
3,1:2.5
<attribute bounds per station>
1:4
"""


def with_sections(text):
    return ALB.replace("<end>", f"{text}\n<end>")


def test_the_sections_that_restrict_a_line():
    reading = load(with_sections(SECTIONS))
    graph = reading.project.graph
    one, two, three = graph.nodes
    assert (graph.together, graph.apart) == (((one.key, two.key),), ((two.key, three.key),))
    assert (three.allowed_stations, three.measures) == ((3, 4, 5), {"Attribute 1": 2.5})
    assert reading.project.settings.station_limits == {"Attribute 1": 4}
    assert (reading.findings.items, graph.omissions) == ([], ())


@pytest.mark.parametrize(
    ("section", "line", "cause"),
    [
        ("<linked tasks>", "1,9", "the pair 1,9 names task 9, which does not exist"),
        ("<incompatible tasks>", "2,2", "task 2 cannot be kept apart from itself"),
        ("<tasks excluded from station>", "1:0", "an excluded station must lie between 1 and 999, not 0"),
        ("<tasks excluded from station>", "7:1", "names task 7, which does not exist"),
        ("<task attribute values>", "1,1:-2", "task 1: Attribute 1 -2 is negative"),
        ("<task attribute values>", "1 1 2", "is not a task's attribute and value"),
        ("<attribute bounds per station>", "2:4", "Attribute 2 has a bound, but no task has a value of it"),
    ],
)
def test_a_bad_line_gets_its_row_and_cause(section, line, cause):
    (fault,) = said(load(with_sections(f"{section}\n{line}")), "fault")
    assert fault.startswith("row 20: ")
    assert cause in fault


def test_what_is_not_used_stands_beside_the_result(command, tmp_path):  # noqa: F811
    path, report = tmp_path / "a.alb", tmp_path / "a.html"
    path.write_text(with_sections(SECTIONS.replace("1:4", "1:1,4") + "<sequence dependent time increments>\n1,2:3"))
    run = command("solve", path, "--cycle-time", "10", "--json", "--report", report)
    omissions = [
        "the file's lower bound on Attribute 1 was not used",
        "the file's section '<sequence dependent time increments>' was not used",
    ]
    assert json.loads(run.out)["warnings"] == omissions
    assert "sequence dependent time increments" in report.read_text()


def test_the_limits_are_not_dropped_in_silence(command, tmp_path):  # noqa: F811
    path = tmp_path / "a.alb"
    path.write_text(with_sections(SECTIONS))
    with pytest.warns(UserWarning, match=r"station limits \(Attribute 1=4\)"):
        assert "Attribute 1=4" in asalbp.read(path).omissions[0]
    assert "a CSV cannot hold the station limits (Attribute 1=4)" in command("convert", path, tmp_path / "a.csv").err
    assert "warning" not in command("convert", path, tmp_path / "a.json").err
    assert load((tmp_path / "a.json").read_bytes()).project.settings.station_limits == {"Attribute 1": 4}
