"""Install the project into a new environment outside the checkout, and use it as a new user would.

Run it in the development environment. With no argument it builds the wheel and installs that; an argument is
installed as pip reads it, such as git+file:///path/to/the/clone.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
import venv
from pathlib import Path

from playwright.sync_api import Page, expect

from asalbp.paths import app_root
from benchmarks.harness import app_server, chromium

CHECKOUT = app_root()
PATIENCE_MS = 120_000
# Something that each page shows only when it works.
LANDMARKS = {"Editor": "canvas", "Compare": ".js-plotly-plot", "Models": ".katex", "Balance": ".js-plotly-plot"}


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch)
        command = install(sys.argv[1] if sys.argv[1:] else build_wheel(home / "dist"), home / "environment")
        package = next(path.parent for path in (home / "environment").rglob("asalbp/__init__.py"))
        installed = contents(package)
        if missing := expected_contents() - installed:
            sys.exit(f"the install lacks {sorted(map(str, missing))}")
        # File modes do not bind root, so writes are looked for instead. Bytecode aside: Python can do without it.
        settings = {"ASALBP_CACHE_DIR": str(home / "cache"), "PYTHONPATH": ""}
        use_app_and_command_line(command, package / "_app" / "sample_graphs" / "desk-lamp.csv", settings)
        if written := contents(package) - installed:
            sys.exit(f"the install folder was written to: {sorted(map(str, written))}")
    print("The install serves every page, solves, and writes into neither its own folder nor the working folder.")


def build_wheel(folder: Path) -> str:
    """By way of the source archive, which is thus checked too."""
    subprocess.run([sys.executable, "-m", "build", "--quiet", "--outdir", folder, CHECKOUT], check=True)
    return str(next(folder.glob("*.whl")))


def install(source: str, environment: Path) -> str:
    """Returns the path of the `asalbp` command."""
    venv.create(environment, with_pip=True)
    scripts = sysconfig.get_path("scripts", "venv", {"base": str(environment)})
    pip = [str(shutil.which("python", path=scripts)), "-m", "pip"]
    subprocess.run([*pip, "install", "--quiet", "--no-compile", source], check=True)
    return str(shutil.which("asalbp", path=scripts))


def contents(folder: Path) -> set[Path]:
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"}


def expected_contents() -> set[Path]:
    app = {Path("_app", name) / path for name in ("pages", "sample_graphs") for path in contents(CHECKOUT / name)}
    return contents(CHECKOUT / "asalbp") | app | {Path("_app/app.py")}


def use_app_and_command_line(command: str, sample: Path, settings: dict[str, str]) -> None:
    """The app comes first, so that it has to answer before the search is compiled."""
    with app_server([command, "app"], environment=settings) as server:
        with chromium() as browser:
            visit_every_page(browser.new_page(), server.url)
        solve = [command, "solve", str(sample), "--stations", "3", "--json"]
        printed = subprocess.run(
            solve, cwd=server.folder, env=os.environ | settings, check=True, stdout=subprocess.PIPE
        )
        answer = json.loads(printed.stdout)
        if (answer["engine"], answer["status"]) != ("search", "optimal"):
            sys.exit(f"`asalbp solve` gave {answer}")
        if "Traceback" in server.log() or any(server.folder.iterdir()):
            sys.exit(f"the working folder holds {list(server.folder.iterdir())}; the server said:\n{server.log()}")


def visit_every_page(page: Page, url: str) -> None:
    page.set_default_timeout(PATIENCE_MS)
    expect.set_options(timeout=PATIENCE_MS)
    page.goto(url)
    page.get_by_role("button", name=re.compile("^Balance the")).first.click()
    expect(page.get_by_text("proven best").first).to_be_visible()
    # The theme shows that Streamlit found the settings, which also keep it on localhost and its statistics off.
    config = tomllib.loads((CHECKOUT / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    expect(page.locator("html")).to_have_css("font-size", f"{config['theme']['baseFontSize']}px")
    for title, landmark in LANDMARKS.items():
        page.get_by_test_id("stTopNavLink").filter(has_text=title).first.click()
        expect(page).to_have_title(re.compile(title))
        expect(page.locator(f"{landmark}:not([data-stale=true] *)").first).to_be_attached()
        expect(page.get_by_test_id("stException")).to_have_count(0)


if __name__ == "__main__":
    main()
