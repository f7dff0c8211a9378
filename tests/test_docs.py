"""The examples of the README and docs/ run, and their links lead somewhere.

A page's Python blocks run one after another, and so do the `asalbp` lines of its console blocks, in a scratch folder
that holds the samples and the test data as the checkout does.
"""

import re
import shlex
import shutil
from urllib.parse import urlsplit

import pytest

from asalbp.cli import main, parse
from asalbp.paths import app_root

ROOT = app_root()
PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"^```(python|console)\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^(?:\$ )?asalbp (.*)", re.MULTILINE)


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize("page", [page for page in PAGES if BLOCK.search(text_of(page))], ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, monkeypatch):
    for folder in ("sample_graphs", "tests/data"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, block in BLOCK.findall(text_of(page)):
        if language == "python":
            exec(compile(block, str(page), "exec"), names)
            continue
        for command in COMMAND.findall(block.replace("\\\n", " ")):
            arguments = shlex.split(command, comments=True)
            if arguments[0] == "app":  # it would serve for ever
                assert parse(arguments).run
            else:
                assert main(arguments) == 0, command


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_to_files(page):
    prose = re.sub(r"```.*?```|`.*?`", "", text_of(page), flags=re.DOTALL)
    links = map(urlsplit, re.findall(r"\]\((\S+?)\)", prose))
    assert [link.path for link in links if not link.scheme and not (page.parent / link.path).exists()] == []
