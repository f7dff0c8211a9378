import ast
import tomllib

import pytest

from asalbp.paths import app_root


@pytest.mark.parametrize("page", sorted((app_root() / "pages").glob("*.py")), ids=lambda page: page.name)
def test_a_page_enters_through_the_app_before_it_does_anything(page):
    _docstring, *body = ast.parse(page.read_text(encoding="utf-8")).body
    first = next(step for step in body if not isinstance(step, ast.Import | ast.ImportFrom))
    assert ast.unparse(first) == "navigation.enter_through_app()"


def test_the_app_keeps_to_its_own_machine():
    config = tomllib.loads((app_root() / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    assert config["browser"]["gatherUsageStats"] is False
    assert config["server"]["address"] == "localhost"
