import subprocess
import sys

import asalbp
from asalbp.paths import app_root


def test_the_public_names_are_these():
    """A name listed here must work for ever."""
    functions = ["add_alternatives", "chart", "evaluate", "read", "solve", "tradeoff"]
    assert sorted(asalbp.__all__) == ["InputError", "Result", "SGraph", *functions]


def test_each_public_name_is_documented():
    reference = (app_root() / "docs" / "reference.md").read_text(encoding="utf-8")
    assert [name for name in asalbp.__all__ if f"`asalbp.{name}" not in reference] == []
    assert [name for name in asalbp.__all__ if not getattr(asalbp, name).__doc__] == []


def test_the_package_and_its_command_line_load_no_heavy_library():
    program = "import sys, asalbp, asalbp.cli; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert {"streamlit", "numba", "pandas", "plotly", "pulp"} & set(loaded) == set()
