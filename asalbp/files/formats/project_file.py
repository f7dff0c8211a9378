"""The project file: JSON with the graph, its positions, the settings and the scenarios. See docs/projects.md."""

import codecs
import threading
from dataclasses import asdict
from functools import partial
from typing import Any

import msgspec

from asalbp.domain.node import amounts
from asalbp.domain.sgraph import MAX_NODES
from asalbp.domain.times import to_time
from asalbp.errors import InputError
from asalbp.files.formats import project_schema as schema
from asalbp.files.formats.project_graph import graph_record, read_graph, read_positions
from asalbp.files.formats.project_records import Writer, saved_fields
from asalbp.files.formats.project_scenario import read_scenario, scenario_record
from asalbp.project import Project, Settings

FORMAT = "asalbp-project"
VERSION = 2


class Encoder:
    """Writes one project after another, and encodes only the nodes, the graph and the scenarios that are new."""

    def __init__(self) -> None:
        self._writer, self._lock = Writer(schema.LAYOUTS), threading.Lock()

    def dumps(self, project: Project) -> str:
        """In format 1 if that holds all of the project, so that an older asalbp can open it."""
        writer, graph = self._writer, project.graph
        scenarios = ((each, each.graph != graph) for each in project.scenarios)
        with self._lock:
            writer.version = 1
            record = writer.record(
                project,
                graph=writer.encoded("graph", [(graph, project.positions)], partial(graph_record, writer))[0],
                settings=writer.record(project.settings, time_limit=float(project.settings.time_limit)),
                scenarios=writer.encoded("scenarios", scenarios, partial(scenario_record, writer)) or None,
            )
            header = {"format": FORMAT, "version": writer.version, "title": project.title}
        return msgspec.json.encode(header | record).decode() + "\n"


def dumps(project: Project) -> str:
    return Encoder().dumps(project)


def loads(content: bytes | str) -> Project:
    """The project in a file. Each scenario's line is evaluated again."""
    data = content.encode(errors="replace") if isinstance(content, str) else content
    data = data.removeprefix(codecs.BOM_UTF8)
    header = _decode(data, schema.Header, "this is not a project file")
    if header.format != FORMAT or header.version < 1:
        raise InputError(f"this is not a project file: its format is '{header.format}', version {header.version}")
    if header.version > VERSION:
        raise InputError(
            f"this project file has format version {header.version}, and this asalbp reads up to version {VERSION}: "
            "update asalbp to open it"
        )
    record = _decode(data, schema.project_type(header.version), "the project file is damaged")
    for items, limit, what in (
        (record.scenarios, schema.MAX_SCENARIOS, "scenarios"),
        (record.faulty_rows, MAX_NODES, "faulty rows"),
    ):
        if items and len(items) > limit:
            raise InputError(f"the project has {len(items):,} {what}; the limit is {limit:,}")
    graph = read_graph(record.graph)
    return Project(
        graph,
        positions=read_positions(record.graph, graph),
        settings=_settings(record.settings) if record.settings else Settings(),
        scenarios=tuple(read_scenario(scenario, graph) for scenario in record.scenarios or ()),
        **saved_fields(record, "format", "version", "graph", "settings", "scenarios"),
    )


def _decode(data: bytes, shape: Any, complaint: str) -> Any:
    try:
        return msgspec.json.decode(data, type=shape)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise InputError(f"{complaint}: {error}") from None


def _settings(record: Any) -> Settings:
    settings = Settings(**saved_fields(record))
    schema.check_amount(settings.cycle_time or 0, "the cycle time")
    for figure in asdict(settings.takt).values() if settings.takt else ():
        schema.check_amount(figure, "a figure of the takt")
    try:
        amounts(settings.station_limits, "the limit on")
        amounts(settings.demand, "the demand for")
        to_time(settings.max_overload or 0, "the most overload")
    except InputError as error:
        raise schema.damaged(f"in its settings, {error}") from None
    return settings
