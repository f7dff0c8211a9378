"""Install the lowest version of each library that requirements.txt allows, and run the tests that lean on them.

Run it in the development environment. Any arguments go to pytest.
"""

import shutil
import subprocess
import sys
import sysconfig
import tempfile
import venv
from collections.abc import Iterator
from pathlib import Path

from packaging.requirements import Requirement

CHECKOUT = Path(__file__).resolve().parent.parent
TEST_TOOLS = ["hypothesis", "openpyxl", "pytest"]
TESTS = [
    "tests/engines/milp/test_solvers.py",  # PuLP, highspy, psutil
    "tests/solving/test_solve.py",  # Numba, NumPy, networkx, platformdirs
    "tests/files/sheets",  # calamine, xlrd, charset-normalizer, pandas
    "tests/files/formats/test_project_format_2.py",  # msgspec, immutabledict
    "tests/views/charts",  # Plotly
    "tests/views/reports",  # Jinja, XlsxWriter
    "tests/views/graph/test_network.py",  # pyvis
    "tests/views/graph/test_tiles.py",  # highspy, for the layout
    "tests/views/test_notebook.py",
    "tests/ui/test_models_page.py",  # Streamlit
]


def lowest_versions() -> Iterator[str]:
    for line in (CHECKOUT / "requirements.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#") and not (requirement := Requirement(line)).marker:
            (lowest,) = (bound.version for bound in requirement.specifier if bound.operator == ">=")
            yield f"{requirement.name}=={lowest}"


def main() -> None:
    with tempfile.TemporaryDirectory() as environment:
        venv.create(environment, with_pip=True)
        python = str(shutil.which("python", path=sysconfig.get_path("scripts", "venv", {"base": environment})))
        install = [python, "-m", "pip", "install", "--quiet", "--no-compile", "--only-binary=:all:"]
        subprocess.run([*install, *lowest_versions(), *TEST_TOOLS], check=True)
        pytest = [python, "-m", "pytest", "--quiet", "-p", "no:cacheprovider", *TESTS, *sys.argv[1:]]
        sys.exit(subprocess.run(pytest, cwd=CHECKOUT).returncode)


if __name__ == "__main__":
    main()
