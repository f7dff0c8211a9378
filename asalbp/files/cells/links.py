"""Cells that name tasks, to the links that they state."""

from typing import NamedTuple

from asalbp.files.cells.ids import Ids, Reference, id_cell
from asalbp.files.cells.lists import Reading, parse_list, spell
from asalbp.files.findings import Findings, correction, listed, quoted
from asalbp.files.sheets.grid import ERROR_CELL, Place


class Link(NamedTuple):
    before: Reference
    after: Reference
    place: Place


def read_list(cell: str, ids: Ids, place: Place, noun: str, findings: Findings) -> Reading:
    """The tasks that a cell names. What is doubtful or wrong about it goes to `findings`."""
    meaning = parse_list(cell, ids)
    if meaning.unknown and ERROR_CELL.fullmatch(cell):
        findings.fault(f"the cell holds the spreadsheet error {cell}", place)
        return ()
    for word in meaning.unknown[:20]:
        if tasks := ids.sharing(word)[:8]:
            choices = [correction(place, f"task {task}", cell.replace(word, id_cell(task), 1)) for task in tasks]
            findings.ask(
                f"{noun} {quoted(word)} could be task {listed(tasks, 'or')}, as they share the name", place, choices
            )
        else:
            findings.fault(f"{noun} {quoted(word)} is not a task of the table", place)
    if meaning.must_ask:
        choices = [correction(place, spell(reading), _text(reading)) for reading in meaning.readings]
        guesses = f": it could be {listed(map(spell, meaning.readings), 'or')}" if meaning.readings else ""
        findings.ask(meaning.doubt + guesses, place, choices)
        return ()
    if meaning.doubt:
        findings.warn(f"{meaning.doubt}; it was read as {spell(meaning.references)}", place)
    return meaning.references


def _text(reading: Reading) -> str:
    words = (id_cell(task) + (route and f"@{id_cell(route)}") for task, route in reading)
    return ";".join(words)
