"""What the columns that were not used could be used for. An offer is never taken unasked."""

import re

from asalbp.files.cells.words import means_none
from asalbp.files.columns.arithmetic import Arithmetic
from asalbp.files.columns.evidence import Evidence
from asalbp.files.columns.meanings import TimeKind, is_factor, suggested_roles, time_kind
from asalbp.files.columns.roles import Columns, column_choice, columns_choice
from asalbp.files.columns.times import time_choices
from asalbp.files.findings import Choice, listed
from asalbp.files.options import ROLE_NAMES
from asalbp.files.tables.headings import TIMING, Heading, exact_role, speaks_of_links
from asalbp.files.tables.table import Table

_STATION_NAME = re.compile(r"(op|ws|st|stn|station|s|ap)[-_. ]?\d+[a-z]?", re.IGNORECASE)
_SEVERAL_STATIONS = re.compile(r"\d ?([-–,;/]|\.\.) ?\w*\d")
_MOST_OFFERS = 10
_MODELS_SPREAD = 5  # one model's work over another's


def offers(table: Table, columns: Columns, unused: list[int]) -> list[Choice]:
    evidence = Evidence(table)
    choices, times = [], []
    for column in unused[:100]:
        role = next((role for role in _roles(evidence, column) if _fits(evidence, columns, column, role)), "")
        label = f"{table.label(column)}: {ROLE_NAMES.get(role)}"
        if role == "measure":
            named = [other for other in columns.measure if not exact_role(table.headings[other])]
            choices.append(columns_choice(table, role, [*named, column], label))
        elif role and not columns.of(role):
            choices.append(column_choice(table, role, column, label))
        elif not role and _may_be_a_time(evidence, columns, column):
            times.append(column)
    for choice in time_choices(table, sorted(columns.times + times)) if times else ():
        names = listed(map(table.label, sorted(columns.times + times)))
        is_models = choice.option == "model_columns" and len(names) < 40
        choices.insert(0, choice._replace(label=f"{names}: product models") if is_models else choice)
    return choices[:_MOST_OFFERS]


def _roles(evidence: Evidence, column: int) -> list[str]:
    if speaks_of_links(evidence.table.headings[column]):
        return []
    roles = suggested_roles(evidence.table.headings[column])
    said = [cell for cell in evidence.cells(column) if not means_none(cell)]
    if not roles and said and all(map(_STATION_NAME.fullmatch, said)):
        roles = ["current_station"]
    # Today every task is at one station. A station for a few tasks, or a range, is a restriction.
    is_sparse = len(said) * 2 < len(evidence.rows) and len(said) < 3 + len(evidence.rows) / 10
    if roles[:1] == ["current_station"] and (is_sparse or any(map(_SEVERAL_STATIONS.search, said))):
        return ["allowed_stations"]
    return roles


def _fits(evidence: Evidence, columns: Columns, column: int, role: str) -> bool:
    if role in ("same_station_as", "apart_from"):
        return evidence.pointing(column, columns.task).share > 0
    if role == "station_type":
        return not evidence.is_constant(column) and len(set(evidence.cells(column))) < 3 + len(evidence.rows) / 2
    if role == "quantity":
        return not set(evidence.cells(column)) <= {"", "1"} and not columns.time_is_explained
    is_time = evidence.table.kinds[column] in TIMING
    return not is_time and (role not in ("measure", "max_copies") or evidence.is_numeric(column))


def _may_be_a_time(evidence: Evidence, columns: Columns, column: int) -> bool:
    """Another product model's, or one more part of the time."""
    table = evidence.table
    kind, own = time_kind(table.headings[column]), time_kind(table.headings[columns.times[0]])
    if columns.time_is_explained or not evidence.is_numeric(column) or evidence.counts_rows(column):
        return False
    if kind in (TimeKind.PART, TimeKind.MODEL):
        return own != TimeKind.TOTAL
    if table.kinds[column] not in (*TIMING, Heading.UNKNOWN) or is_factor(table.headings[column]):
        return False
    is_of_a_study = kind in (TimeKind.MEAN, TimeKind.OBSERVED, TimeKind.TOTAL, TimeKind.MACHINE)
    if is_of_a_study or (kind == TimeKind.READING and own in (TimeKind.MEAN, TimeKind.STANDARD)):
        return False
    numbers = Arithmetic(evidence, ())
    work, other = sum(numbers.values(columns.times[0])), sum(numbers.values(column))
    return not evidence.is_constant(column) and work / _MODELS_SPREAD < other < work * _MODELS_SPREAD
