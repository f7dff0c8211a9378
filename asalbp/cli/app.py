"""`asalbp app`: serve the app."""

import argparse
import runpy
import sys
from typing import Any

from asalbp.paths import app_root
from asalbp.workers.caps import Caps


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "app",
        help="open the app in a browser",
        usage="%(prog)s [-h] [Streamlit's options]",
        description="Serve the app on this machine. Options, such as --server.port 8600, go to `streamlit run`.",
    )
    parser.set_defaults(run=run, passed_on=[])


def run(args: argparse.Namespace) -> int:
    Caps.from_environment()  # a wrong setting is for the owner to see now, not for the first visitor
    # In this process, so that signals reach the server. It finds .streamlit/config.toml beside the script.
    sys.argv = ["streamlit", "run", str(app_root() / "app.py"), *args.passed_on]
    runpy.run_module("streamlit", run_name="__main__")
    return 0
