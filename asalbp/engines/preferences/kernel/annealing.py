"""Simulated annealing on a whole line. A station may hold too much for a while; every other rule always holds."""

import math
from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, Record, by_reference, inlined, kernel, non_literal
from asalbp.engines.preferences.kernel import bits
from asalbp.engines.preferences.tables import AFTER, APART, BEFORE, NONE, TIME, TOGETHER, Tables

SCHEDULE = np.dtype(
    [
        *((name, np.int64) for name in ("steps", "seed", "changes", "overloaded", "kept")),
        *((name, np.float64) for name in ("heat", "cooling", "move_price", "square_price", "energy")),
    ]
)
STATION = np.dtype(
    [
        *((name, np.int64) for name in ("copies", "home", "overloaded", "enablers", "types")),
        ("energy", np.float64),
    ]
)
MOST_CHANGES = 12  # of one step, besides those of a change of route


class Line(NamedTuple):
    position: Array  # [node]; NONE if it is not performed
    route: Array  # [the first route of a subassembly]: the one in use
    stations: Array  # `enablers` counts the nodes that allow its copies, and `types` the types that it has
    sums: Array  # [position, column]
    typed: Array  # [position, type]: how many nodes have it
    ring: Array  # [node, or the nodes' count + position]: the previous and the next at the same station
    changes: Array  # of this step: a node, and where it was
    route_start: Array
    route_nodes: Array
    excess_prices: Array  # [column]
    best_position: Array
    best_route: Array


@kernel
def anneal(given_tables: Tables, given_line: Line, schedules: Array) -> None:
    """Start from the best line, and leave a better one there if one is met."""
    tables, line = by_reference(given_tables), by_reference(given_line)
    schedule, nodes = schedules[0], len(tables.nodes)
    for node in range(nodes):
        _relocate(tables, line, schedule, node, line.best_position[node])
    best, saved = np.inf if schedule.overloaded else schedule.energy, -nodes
    for step in range(schedule.steps):
        energy, schedule.changes, schedule.heat = schedule.energy, 0, schedule.heat * schedule.cooling
        node = _random(schedule, nodes + len(tables.rivals))
        here = there = first = old_route = NONE
        if node >= nodes:
            first = tables.rivals[node - nodes, 0]
            old_route, line.route[first] = line.route[first], node - nodes
            if old_route != line.route[first]:
                _change_route(tables, line, schedule, old_route, line.route[first])
        elif line.position[node] != NONE:
            here, there = line.position[node], _other_position(tables, line, schedule, node)
            if there != here:
                _move(tables, line, schedule, node, there)
        exchanges = there != here and _random(schedule, 4) != 0
        done, most = 0, schedule.changes + MOST_CHANGES
        while done < schedule.changes <= most:
            _drag_neighbours(tables, line, schedule, line.changes[done, 0], most)
            done += 1
            if done == schedule.changes and exchanges:
                exchanges, other = False, line.ring[nodes + there, 1]
                if other != node and other < nodes:
                    _move(tables, line, schedule, other, here)
        if done < schedule.changes or not _accepts(schedule, energy) or not _keeps_rules(tables, line, schedule):
            for change in range(schedule.changes - 1, -1, -1):
                _relocate(tables, line, schedule, line.changes[change, 0], line.changes[change, 1])
            schedule.energy = energy
            if first != NONE:
                line.route[first] = old_route
        # A long line is saved less often, or copying it would be all the work.
        if not schedule.overloaded and schedule.energy < best and step - saved > nodes >> 7:
            best, saved = schedule.energy, step
            bits.copy(line.position, line.best_position)
            bits.copy(line.route, line.best_route)


@inlined
def _accepts(schedule: Record, old_energy: float) -> bool:
    fall = (old_energy - schedule.energy) / schedule.heat
    return fall >= 0 or (fall > -20 and _random(schedule, 2**30) < math.exp(fall) * 2**30)


@inlined
def _random(schedule: Record, below: int) -> int:
    schedule.seed = schedule.seed * 6364136223846793005 + 1442695040888963407
    return (schedule.seed >> 32 & 0xFFFFFFFF) * below >> 32


@inlined
def _window(tables: Tables, line: Line, node: int) -> tuple[int, int]:
    """The positions that the node's arcs allow."""
    low, high = 0, len(line.stations) - 1
    for link in range(tables.link_start[4 * node + BEFORE], tables.link_start[4 * node + AFTER]):
        low = max(low, line.position[tables.links[link]])
    for link in range(tables.link_start[4 * node + AFTER], tables.link_start[4 * node + TOGETHER]):
        if line.position[tables.links[link]] != NONE:
            high = min(high, line.position[tables.links[link]])
    return low, high


@inlined
def _other_position(tables: Tables, line: Line, schedule: Record, node: int) -> int:
    """Mostly within its window, and now and then a step beyond it."""
    low, high = _window(tables, line, node)
    if _random(schedule, 4) == 0:
        return min(max(line.position[node] + 2 * _random(schedule, 2) - 1, 0), len(line.stations) - 1)
    return low + _random(schedule, high - low + 1)


@inlined
def _change_route(tables: Tables, line: Line, schedule: Record, old: int, new: int) -> None:
    """A task of both routes stays where it is, if its arcs allow. Another goes to the lighter of two positions."""
    for place in range(line.route_start[old], line.route_start[old + 1]):
        _move(tables, line, schedule, line.route_nodes[place], non_literal(NONE))
    removed = schedule.changes
    for place in range(line.route_start[new], line.route_start[new + 1]):
        node = line.route_nodes[place]
        low, high = _window(tables, line, node)
        there = line.changes[_random(schedule, removed), 1] if removed else _random(schedule, len(line.stations))
        for change in range(removed):
            was = line.changes[change, 1]
            if tables.nodes[line.changes[change, 0]].task == tables.nodes[node].task:
                there = was
                break
            if low <= was <= high and line.sums[was, TIME] < line.sums[there, TIME]:
                there = was
        _move(tables, line, schedule, node, max(low, min(there, high)))


@inlined
def _drag_neighbours(tables: Tables, line: Line, schedule: Record, node: int, most: int) -> None:
    """Bring along whatever an arc or a partnership would leave on the wrong side of the node."""
    here = line.position[node]
    for link in range(tables.link_start[4 * node + BEFORE], tables.link_start[4 * node + APART]):
        there = line.position[tables.links[link]]
        is_before = link < tables.link_start[4 * node + AFTER]
        is_after = not is_before and link < tables.link_start[4 * node + TOGETHER]
        is_wrong = (there > here and not is_after) or (there < here and not is_before)
        if is_wrong and here != NONE and there != NONE and schedule.changes <= most:
            _move(tables, line, schedule, tables.links[link], here)


@inlined
def _keeps_rules(tables: Tables, line: Line, schedule: Record) -> bool:
    for change in range(schedule.changes):
        node, was = line.changes[change, 0], line.changes[change, 1]
        here = line.position[node]
        if was != NONE and line.stations[was].copies > 1 and not line.stations[was].enablers:
            return False
        if here != NONE:
            if line.stations[here].types > 1 or not tables.allowed[tables.nodes[node].positions, here]:
                return False
            for link in range(tables.link_start[4 * node + APART], tables.link_start[4 * node + APART + 1]):
                if line.position[tables.links[link]] == here:
                    return False
    return True


@inlined
def _move(tables: Tables, line: Line, schedule: Record, node: int, there: int) -> None:
    line.changes[schedule.changes, 0], line.changes[schedule.changes, 1] = node, line.position[node]
    schedule.changes += 1
    _relocate(tables, line, schedule, node, there)


@inlined
def _relocate(tables: Tables, line: Line, schedule: Record, node: int, there: int) -> None:
    ring, facts, here = line.ring, tables.nodes[node], line.position[node]
    ring[ring[node, 0], 1], ring[ring[node, 1], 0] = ring[node, 1], ring[node, 0]
    head = node if there == NONE else len(tables.nodes) + there
    last = node if there == NONE else ring[head, 0]
    ring[node, 0], ring[node, 1] = last, head
    ring[last, 1] = ring[head, 0] = node
    line.position[node] = there
    for sign in range(-1, 2, 2):
        position = here if sign < 0 else there
        if position == NONE:
            continue
        station = line.stations[position]
        station.enablers += sign * (facts.max_copies >= station.copies)
        if facts.type != NONE:
            line.typed[position, facts.type] += sign
            station.types += sign * (line.typed[position, facts.type] == (sign > 0))
        excess = 0.0
        for column in range(len(line.excess_prices)):
            line.sums[position, column] += sign * tables.amounts[node, column]
            over = line.sums[position, column] - tables.capacity[station.copies, column]
            excess += line.excess_prices[column] * max(0, over)
        energy = excess + schedule.square_price * float(line.sums[position, TIME]) ** 2 / station.copies
        schedule.energy += energy - station.energy - sign * schedule.move_price * (facts.home == station.home)
        schedule.overloaded += (excess > 0) - station.overloaded
        station.energy, station.overloaded = energy, excess > 0
