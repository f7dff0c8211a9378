"""DataFrames and open files, in place of a path."""

import io
import subprocess
import sys

import pandas as pd
import pytest
from hypothesis import given, settings

import asalbp
from asalbp.files.formats.instance_csv import instance_table
from tests.files.reading import DATA, FAN, IDS
from tests.strategies import random_plant_graph, seeded_randoms

CLEAN = DATA / "clean" / "seconds.csv"
FRAME = pd.DataFrame(FAN, columns=["Task", "Name", "Time", "Predecessors"])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "frame",
    [
        FRAME,
        FRAME.set_index("Task"),
        FRAME.set_index("Task", drop=False),
        FRAME.sort_values("Time"),
        FRAME.drop(columns="Task").set_axis(IDS).rename_axis("Task"),
        FRAME.assign(Time=pd.to_timedelta(FRAME["Time"], unit="s")),
        FRAME.astype({"Task": float, "Time": "Float32"}),
        pd.read_csv(CLEAN),
        pd.read_csv(CLEAN).convert_dtypes(),
    ],
)
def test_a_frame_gives_the_graph_of_the_file(frame):
    assert asalbp.read(frame).fingerprint == asalbp.read(CLEAN).fingerprint


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_frames_with_no_labels_and_a_frame_of_arcs():
    arcs = FRAME.explode("Predecessors").dropna()[["Predecessors", "Task"]].set_axis(["From", "To"], axis=1)
    graphs = [
        asalbp.read(FRAME.drop(columns="Predecessors"), arcs=arcs),
        asalbp.read(pd.DataFrame(FAN)),
        asalbp.read(FRAME.drop(columns=["Task", "Name"]).set_axis(IDS)),
    ]
    assert {graph.fingerprint for graph in graphs} == {asalbp.read(CLEAN).fingerprint}


@settings(max_examples=40)
@given(seeded_randoms())
def test_the_instance_table_comes_back(rng):
    graph = random_plant_graph(rng)
    header, rows = instance_table(graph)
    if graph.nodes:
        assert asalbp.read(pd.DataFrame(rows, columns=header)).fingerprint == graph.fingerprint


def test_a_fault_counts_the_labels_as_row_1():
    with pytest.raises(asalbp.InputError, match="row 3, cell B3: the time of task b is missing"):
        asalbp.read(pd.DataFrame({"task": ["a", "b", "c"], "time": [1, None, 2]}))


def test_open_files():
    expected = asalbp.read(CLEAN)
    with CLEAN.open() as as_text, CLEAN.open("rb") as as_bytes:
        for file in (as_text, as_bytes, io.StringIO(CLEAN.read_text()), io.BytesIO(CLEAN.read_bytes())):
            assert asalbp.read(file) == expected
            assert not file.closed


def test_what_cannot_be_read_says_why():
    with (DATA / "clock-times.xlsx").open(encoding="utf-8") as file, pytest.raises(asalbp.InputError, match="'rb'"):
        asalbp.read(file)
    with pytest.raises(asalbp.InputError, match="closed file"):
        asalbp.read(file)
    with pytest.raises(asalbp.InputError, match="cannot read a list: give a path"):
        asalbp.read(FAN)


def test_reading_a_path_does_not_import_pandas():
    script = f"import asalbp, sys; asalbp.read({str(CLEAN)!r}); sys.exit('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
