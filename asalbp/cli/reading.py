"""The options with which every command reads its file."""

import argparse

from asalbp import files
from asalbp.sgraph import SGraph


def add_read_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument_group("reading a table")


def read_graph(args: argparse.Namespace) -> SGraph:
    return files.read(args.file)
