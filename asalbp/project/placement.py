"""Finding stations for a few tasks of a line, while all the others stay where they are."""

from collections.abc import Mapping
from fractions import Fraction

from asalbp.domain.evaluation import Station, station_violations, station_work
from asalbp.domain.line import Line
from asalbp.domain.node import Node, NodeKey
from asalbp.domain.question import Question

_MOST_TRIED = 20  # stations for one task


def completed(question: Question, line: Line, wanted: Mapping[str, int] | None = None) -> Line:
    """The line with the tasks of its routes, once each, and no others.

    A missing task goes to a station that can take it: the nearest to the one `wanted`, or else the first. If none
    can, it goes where it breaks least. No station is opened, unless there is none.
    """
    graph = question.graph
    nodes = graph.performed(line.routes)
    missing = dict(nodes)
    stations = [[missing.pop(task) for task in tasks if task in missing] for tasks in line.stations]
    copies = line.copies
    if missing:
        stations, copies = stations or [[]], copies or (1,)
        order = [key for key in graph.order if key.task in nodes and nodes[key.task].key == key]
        draft = _Draft(question, stations, copies, order)
        for key in order:
            if key.task in missing:
                draft.place(nodes[key.task], (wanted or {}).get(key.task, 1))
        stations = [list(station.nodes) for station in draft.stations.values()]
    return Line(line.routes, tuple(tuple(node.task for node in station) for station in stations), copies)


class _Draft:
    """A line that still lacks tasks, which are placed in `order`: each after its predecessors."""

    def __init__(self, question: Question, stations: list[list[Node]], copies: tuple[int, ...], order: list[NodeKey]):
        self.question, self.digraph = question, question.graph.digraph
        self.stations = {
            number: station_work(question, number, tuple(nodes), count)
            for number, (nodes, count) in enumerate(zip(stations, copies, strict=True), 1)
        }
        self.at = {node.key: number for number, station in self.stations.items() for node in station.nodes}
        self.cycle_time = Fraction(question.cycle_time or max(each.cycle_time for each in self.stations.values()))
        self.last: dict[NodeKey, int] = {}  # of a missing task, its successors' first station
        for key in reversed(order):
            following = (self.last.get(after, len(stations)) for after in self.digraph.successors(key))
            self.last[key] = self.at.get(key) or min(following, default=len(stations))

    def place(self, node: Node, wanted: int) -> None:
        first = max((self.at.get(before, 1) for before in self.digraph.predecessors(node.key)), default=1)
        window = range(first, max(first, self.last[node.key]) + 1)
        graph, time = self.question.graph, self.question.mean_time(node)
        partners, shunned = (self._stations_paired(node.key, pairs) for pairs in (graph.together, graph.apart))

        def rank(number: int) -> tuple[int, Fraction, int]:
            station = self.stations[number]
            broken = len(partners - {number}) + (number in shunned) + (number not in (node.allowed_stations or window))
            excess = max(Fraction(), (station.load + time) / station.copies - self.cycle_time)
            return broken, excess, abs(number - wanted)

        tried = (self._with(node, number) for number in sorted(window, key=rank)[:_MOST_TRIED])
        best = min(tried, key=lambda station: rank(station.number)[0] + self._faults(node, station))
        self.stations[best.number], self.at[node.key] = best, best.number

    def _stations_paired(self, key: NodeKey, pairs: tuple[tuple[NodeKey, NodeKey], ...]) -> set[int]:
        return {self.at[other] for pair in pairs if key in pair for other in pair if other in self.at}

    def _with(self, node: Node, number: int) -> Station:
        """The station with the node: before its first successor there, if it has one, and after its predecessors."""
        station, digraph = self.stations[number], self.digraph
        nodes, steps = station.nodes, list(enumerate(station.nodes))
        ready = max((step + 1 for step, each in steps if digraph.has_edge(each.key, node.key)), default=0)
        due = min((step for step, each in steps if self._leads_to(node.key, each.key)), default=len(nodes))
        step = max(ready, due)
        return station_work(self.question, number, (*nodes[:step], node, *nodes[step:]), station.copies)

    def _leads_to(self, start: NodeKey, end: NodeKey) -> bool:
        """Whether arcs lead there, directly or through tasks that are still missing."""
        waiting, seen = [start], {start}
        while waiting:
            following = self.digraph.succ[waiting.pop()]
            if end in following:
                return True
            missing = [key for key in following if key in self.last and key not in self.at and key not in seen]
            seen.update(missing)
            waiting += missing
        return False

    def _faults(self, node: Node, station: Station) -> int:
        return sum(node.task in each.tasks for each in station_violations(self.question, station))
