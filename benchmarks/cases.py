"""A folder of benchmark cases, and the Markdown tables that the benchmarks print."""

import csv
from collections.abc import Iterable, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple


class Case(NamedTuple):
    """`lower` is proven and `upper` is the best line known."""

    set_name: str
    path: Path
    question: dict[str, Any]
    lower: Decimal
    upper: Decimal


def read_cases(folder: Path) -> list[Case]:
    """From the folder's cases.csv, with the columns set, file, cycle_time, stations, lower and upper."""
    with (folder / "cases.csv").open(encoding="utf-8", newline="") as rows:
        return [
            Case(
                row["set"],
                folder / row["file"],
                {name: row[name] for name in ("cycle_time", "stations") if row[name]},
                Decimal(row["lower"]),
                Decimal(row["upper"]),
            )
            for row in csv.DictReader(rows)
        ]


def print_heading(columns: Sequence[str]) -> None:
    print_row(columns)
    print_row(["---"] * len(columns))


def print_row(cells: Iterable[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
