"""`asalbp model`, `asalbp generate`, and the experiment."""

import pytest

from asalbp import read
from benchmarks import experiment


@pytest.mark.parametrize(("name", "start", "end"), [("m.lp", "\\", "End"), ("M.MPS", "*", "ENDATA")])
def test_model_writes_the_kind_of_file_that_is_named(asalbp, line, name, start, end):
    out = line.with_name(name)
    assert asalbp("model", line, out, "--stations", 2, "--engine", "mp", "--route", "Drive=Belt").status == 0
    text = out.read_text(encoding="ascii")
    assert text.startswith(f"{start} MP, for ASALBP-2") and text.split()[-1] == end
    assert '"Belt"' in text and '"Direct"' not in text


@pytest.mark.parametrize(
    ("name", "cycle_time", "status", "message"),
    [
        ("m.txt", 10, 2, "must end in .lp or .mps"),
        ("m.lp", 5, 1, "task 1 (Mount frame) takes 6"),
        ("m.lp", "nan", 2, "nan"),
    ],
)
def test_model_writes_nothing_if_it_cannot(asalbp, line, name, cycle_time, status, message):
    run = asalbp("model", line, line.with_name(name), "--cycle-time", cycle_time)
    assert run.status == status and message in run.err
    assert not line.with_name(name).exists()


def test_generate(asalbp, tmp_path):
    plain, out = tmp_path / "plain.csv", tmp_path / "out.csv"
    plain.write_text("task,time,predecessors\n1,4,\n2,5,1\n3,6,2\n4,7,3\n", encoding="utf-8")
    assert asalbp("generate", plain, out, "--routes", "3x2", "--seed", 5).status == 0
    assert read(out).route_combinations == 6
    run = asalbp("generate", plain, out, "--routes", "3xtwo")
    assert run.status == 2 and "'two' is not a number" in run.err


def test_the_experiment_prints_a_table_for_each_problem(line, capsys):
    line.with_name("cases.csv").write_text("file,cycle_time,stations\nline.csv,10,\nline.csv,,2\n", encoding="utf-8")
    experiment.main([str(line.parent), "--time-limit", "120"])
    rows = [row.strip("| ").split(" | ") for row in capsys.readouterr().out.splitlines() if row.startswith("| line")]
    assert [(row[:5], row[-1]) for row in rows] == [
        (["line", "4", "10", "2", "3"], "2"),
        (["line", "4", "2", "2", "3"], "10"),
    ]
    experiment.main([str(line.parent), "--time-limit", "0", "--problem", "1"])
    assert "| 0† | 0† |  |" in capsys.readouterr().out
