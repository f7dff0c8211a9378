"""Running a script of Node's, for the tests that hold JavaScript and Python together."""

import json
import os
import shutil
import subprocess

import msgspec
import pytest


def answer_of_node(script, cases):
    """The script reads the cases as JSON from standard input, and prints JSON."""
    if not (node := shutil.which("node")):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Node.js is not installed")
    printed = subprocess.run([node, script], input=msgspec.json.encode(cases), capture_output=True, check=True).stdout
    return json.loads(printed)
