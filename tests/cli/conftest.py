from typing import NamedTuple

import pytest

from asalbp.cli import main

LINE = """task,time,predecessors,subassembly,route,name
1,6,,,,Mount frame
2,6,1,Drive,Belt,Fit motor
3,4,2,Drive,Belt,Fit pulley
3,4,1,Drive,Direct,Fit pulley
2,5,3,Drive,Direct,Fit motor
4,4,3@Belt;2@Direct,,,Close cover
"""


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def line(tmp_path):
    path = tmp_path / "line.csv"
    path.write_text(LINE, encoding="utf-8")
    return path


@pytest.fixture
def asalbp(capsys):
    def run(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as leaving:
            status = leaving.code
        return Run(status, *capsys.readouterr())

    return run
