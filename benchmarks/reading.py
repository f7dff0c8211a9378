"""How long reading takes at 500 and 5,000 tasks, and how quickly a file past the limits is refused.

python -m benchmarks.reading
"""

import csv
import io
import random
import time
import zipfile
from collections.abc import Callable, Iterator

import xlsxwriter

from asalbp.files.options import Options
from asalbp.files.pipeline import interpret
from asalbp.files.reading import Reading
from asalbp.files.sheets.sources import Source

Rows = list[list[str | int]]

SIZES = (500, 5_000)
REPEATS = 3
REFUSAL_SECONDS = 5


def task_rows(count: int, spell: Callable[[int], str | int] = int, joiner: str = ";") -> Rows:
    """About two arcs a task."""
    rng = random.Random(count)
    rows: Rows = []
    for task in range(1, count + 1):
        before = sorted({rng.randint(max(1, task - 30), task - 1) for _ in range(2)}) if task > 1 else []
        rows.append([spell(task), rng.randint(1, 99), joiner.join(str(spell(other)) for other in before)])
    return rows


def as_text(rows: Rows, separator: str = ",") -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode()


def as_xlsx(rows: Rows, stray_cell: str = "") -> bytes:
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        if stray_cell:
            sheet.write(stray_cell, " ")
    return data.getvalue()


def instance_csv(count: int) -> bytes:
    header: Rows = [["task", "time", "predecessors", "subassembly", "route", "name"]]
    return as_text(header + [[*row, "", "", f"Fit part {row[0]}"] for row in task_rows(count)])


def factory_xlsx(count: int, stray_cell: str = "") -> bytes:
    top: Rows = [["Line 3"], [], ["Code", "Time (s)", "Predecessors"]]
    return as_xlsx(top + task_rows(count, "OP-{}".format, ", "), stray_cell)


def unheaded_names(count: int) -> bytes:
    return as_text(task_rows(count, "Fit part {}, left".format, ", "), "\t")


def plant_csv(count: int) -> bytes:
    """With two product models and every other column that a plant adds."""
    header: Rows = [
        ["task", "time:Basic", "predecessors", "time:Top", "allowed_stations", "apart_from", "station_type"]
    ]
    header[0] += ["measure:Space", "max_copies", "current_station"]
    rows = [
        [
            *row,
            1 + k % 90,
            "" if k % 20 else "1..900",
            k - 9 if k > 9 and not k % 10 else "",
            "AB"[k % 2],
            k % 7,
            1,
            1 + k // 10,
        ]
        for k, row in enumerate(task_rows(count), 1)
    ]
    return as_text(header + rows)


def padded_workbook() -> bytes:
    data = io.BytesIO(factory_xlsx(10))
    with zipfile.ZipFile(data, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, archive.open("pad", "w") as pad:
        for _ in range(1024):
            pad.write(bytes(1024 * 1024))
    return data.getvalue()


def oversized() -> Iterator[tuple[str, bytes]]:
    yield "200,000 tasks, CSV", instance_csv(200_000)
    yield "200,000 tasks, .xlsx", factory_xlsx(200_000)
    yield (
        "200,000 tasks, a web page",
        b"<table><tr><td>Task<td>Time" + b"".join(b"<tr><td>%d<td>5" % k for k in range(200_000)),
    )
    pairs: Rows = [[k, 1, ";".join(map(str, range(1, k)))] for k in range(1, 1_000)]
    yield "500,000 pairs kept apart", as_text([["task", "time", "apart_from"], *pairs])
    yield "a workbook that unpacks to 1 GB", padded_workbook()
    yield "10 tasks and a cell in row 1,048,576", factory_xlsx(10, "C1048576")
    yield "10 tasks and a cell in BZ1048576", factory_xlsx(10, "BZ1048576")


def timed(data: bytes) -> tuple[float, Reading]:
    start = time.perf_counter()
    reading = interpret([Source("table", data)], Options())
    return time.perf_counter() - start, reading


def main() -> int:
    failed = False
    print(f"{'layout':<40}" + "".join(f"{size:>8,} tasks" for size in SIZES))
    layouts: dict[str, Callable[[int], bytes]] = {
        "instance CSV": instance_csv,
        ".xlsx with a title and codes": factory_xlsx,
        "a plant's columns": plant_csv,
        "no header, ids with spaces and commas": unheaded_names,
    }
    for name, make in layouts.items():
        figures = ""
        for size in SIZES:
            data = make(size)
            seconds, reading = min((timed(data) for _ in range(REPEATS)), key=lambda run: run[0])
            failed |= reading.project is None or len(reading.project.graph.tasks) != size
            figures += f"{seconds:>12.2f} s"
        print(f"{name:<40}{figures}")
    print()
    for name, data in oversized():
        seconds, reading = timed(data)
        failed |= seconds > REFUSAL_SECONDS
        outcome = f"read: {reading.summary()}" if reading.project else f"refused: {reading.findings.obstacles[0]}"
        print(f"{name:<40}{seconds:>12.2f} s  {outcome}")
    return int(failed)


if __name__ == "__main__":
    raise SystemExit(main())
