from typing import NamedTuple

import pytest

from asalbp.cli import main
from asalbp.files.samples import TEMPLATE_CSV


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def line(tmp_path):
    path = tmp_path / "line.csv"
    path.write_text(TEMPLATE_CSV, encoding="utf-8")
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
