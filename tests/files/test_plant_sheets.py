"""Tables that failed as plants' sheets did. cases.csv says what each must give."""

import csv
import shlex

import pytest

from asalbp.files import read
from tests.cli.conftest import asalbp  # noqa: F401
from tests.files.reading import DATA

PLANTS = DATA / "plants"
CASES = list(csv.DictReader((PLANTS / "cases.csv").read_text().splitlines()))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_each_is_read_right_with_no_question(asalbp, case, tmp_path, monkeypatch):  # noqa: F811
    monkeypatch.chdir(PLANTS)
    run = asalbp("convert", case["file"], tmp_path / "out.csv", *shlex.split(case["options"]))
    assert run.status == 0, run.err
    assert case["must_name"] in run.err
    graph, expected = read(tmp_path / "out.csv"), read(f"{case['file'].partition('.')[0]}.expected.csv")
    assert graph.unit == case["unit"] or not case["unit"]
    assert (graph.nodes, graph.arcs) == (expected.nodes, expected.arcs)
