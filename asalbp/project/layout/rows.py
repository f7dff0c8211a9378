"""The height at which each block stands: sweeps over the columns draw joined blocks level, with few crossings."""

import math
import random
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import networkx as nx
import numpy as np

from asalbp.project.layout.geometry import ROW_GAP

LANE_HEIGHT = 12
MOST_LINKS_TO_POLISH = 300
SWEEPS = 6
# Costs are measured in the rise and fall of arcs.
HEIGHT_COST = 12
CROSSING_COST = 400


@dataclass(eq=False)
class Block:
    """A task, a subassembly's box or the lane of a long arc. It fills the columns `first` to `last`."""

    first: int
    last: int
    height: float
    is_lane: bool = False
    y: float = 0.0
    ties: list[tuple["Block", float]] = field(default_factory=list)

    @property
    def size(self) -> float:
        return self.height if self.is_lane else self.height + ROW_GAP

    @property
    def weight(self) -> float:
        return 0.01 if self.is_lane else 1.0


class Port(NamedTuple):
    """An arc's end, `offset` below the middle of its block."""

    block: Block
    column: int
    offset: float = 0.0

    @property
    def level(self) -> float:
        return self.block.y + self.offset


Link = tuple[Port, Port]


def arrange(blocks: list[Block], links: list[Link]) -> None:
    """Set each block's `y`, so that none overlap. Parts that no arc joins are stacked from 0 downwards."""
    links = _bundled(links)
    polish = len(links) <= MOST_LINKS_TO_POLISH
    if polish:
        blocks, links = _with_lanes(blocks, links)
    for start, end in links:
        start.block.ties.append((end.block, end.offset - start.offset))
        end.block.ties.append((start.block, start.offset - end.offset))
    floor: dict[int, float] = defaultdict(float)
    for part, part_links in _parts(blocks, links):
        if part_links:
            _untangle(part, part_links, polish)
        drop = max(floor[column] - block.y + block.size / 2 for block in part for column in _span(block))
        for block in part:
            block.y += drop
            for column in _span(block):
                floor[column] = max(floor[column], block.y + block.size / 2)


def _span(block: Block) -> range:
    return range(block.first, block.last + 1)


def _bundled(links: list[Link]) -> list[Link]:
    """One link in the middle of all those between the same two blocks, as from a task to each route of a box."""
    bundles: dict[tuple[Block, Block], list[Link]] = defaultdict(list)
    for start, end in links:
        bundles[start.block, end.block].append((start, end))

    def middle(ports: tuple[Port, ...]) -> Port:
        return ports[0]._replace(offset=sum(port.offset for port in ports) / len(ports))

    ends = (zip(*bundle, strict=True) for bundle in bundles.values())
    return [(middle(starts), middle(finishes)) for starts, finishes in ends]


def _with_lanes(blocks: list[Block], links: list[Link]) -> tuple[list[Block], list[Link]]:
    """Keep a strip free for each arc that skips columns."""
    lanes: list[Block] = []
    split: list[Link] = []
    for start, end in links:
        first, last = start.block.last + 1, end.block.first - 1
        if first > last:
            split.append((start, end))
        else:
            lanes.append(lane := Block(first, last, LANE_HEIGHT, is_lane=True))
            split += [(start, Port(lane, first)), (Port(lane, last), end)]
    return [*blocks, *lanes], split


def _parts(blocks: list[Block], links: list[Link]) -> list[tuple[list[Block], list[Link]]]:
    joined = nx.utils.UnionFind(blocks)
    for start, end in links:
        joined.union(start.block, end.block)
    parts: dict[Block, tuple[list[Block], list[Link]]] = defaultdict(lambda: ([], []))
    for block in blocks:
        parts[joined[block]][0].append(block)
    for link in links:
        parts[joined[link[0].block]][1].append(link)
    return sorted(parts.values(), key=lambda part: not part[1])


def _untangle(blocks: list[Block], links: list[Link], polish: bool) -> None:
    """Sweep back and forth, from the given order and from shuffled ones, and keep the best picture seen."""
    shuffler = random.Random(0)
    best_cost, best = math.inf, [0.0] * len(blocks)
    for attempt in range(min(16, 1 + len(links) // 4, 1 + 2000 // len(links)) if polish else 1):
        for place, block in enumerate(blocks):
            block.y = shuffler.random() if attempt > 1 else place / len(blocks)
        for sweep in range(SWEEPS):
            _sweep(
                blocks,
                rightwards=(sweep + attempt) % 2 == 0,
                is_final=sweep >= SWEEPS - 2,
                spreads=polish and attempt % 3 < 2,
            )
            cost = sum(map(_rise, links))
            cost += CROSSING_COST * _crossings(blocks, links) if polish else 0
            cost += HEIGHT_COST * (max(block.y for block in blocks) - min(block.y for block in blocks))
            if cost < best_cost - 1:
                best_cost, best = cost, [block.y for block in blocks]
    for block, y in zip(blocks, best, strict=True):
        block.y = y


def _rise(link: Link) -> float:
    """Long arcs are the ones that should bend."""
    start, end = link
    return abs(start.level - end.level) / (2 if start.block.is_lane or end.block.is_lane else 1)


def _sweep(blocks: list[Block], rightwards: bool, is_final: bool, spreads: bool) -> None:
    """Place each column's blocks level with those already placed, around the wide ones that reach into it."""
    starting: dict[int, list[Block]] = defaultdict(list)
    for block in blocks:
        starting[block.first if rightwards else block.last].append(block)
    placed: set[Block] = set()
    standing: list[Block] = []
    for column in sorted(starting, reverse=not rightwards):
        standing = [block for block in standing if block.first <= column <= block.last]
        wishes = {block: _wish(block, placed, is_final) for block in starting[column]}
        if standing and spreads:
            _spread(wishes, standing, placed)
        _settle(wishes, standing)
        placed.update(wishes)
        standing += wishes


def _wish(block: Block, placed: set[Block], look_ahead: bool) -> float:
    behind = [tie for tie in block.ties if tie[0] in placed]
    ties = block.ties if not behind or (look_ahead and len(behind) > 1) else behind
    ties = [tie for tie in ties if not tie[0].is_lane] or ties
    levels = [other.y + shift for other, shift in ties]
    mean = sum(levels) / len(levels)
    nearest = min(levels, key=lambda level: abs(level - mean))
    return nearest if abs(nearest - mean) <= ROW_GAP else mean  # A straight arc looks better than a slight bend.


def _spread(wishes: dict[Block, float], standing: list[Block], placed: set[Block]) -> None:
    """Where blocks wish to be between two standing ones and do not fit, move all that lies below further down."""
    for upper, lower in pairwise(sorted(standing, key=lambda block: block.y)):
        guests = [block for block, wish in wishes.items() if upper.y <= wish < lower.y]
        lack = sum(block.size for block in guests) - (lower.y - upper.y - (upper.size + lower.size) / 2)
        if guests and lack > 0:
            level = lower.y
            for block in placed:
                block.y += lack if block.y >= level else 0
            wishes.update({block: wish + lack for block, wish in wishes.items() if wish >= level})


def _settle(wishes: dict[Block, float], standing: list[Block]) -> None:
    """Give each block the nearest gap between the standing blocks that still has room, then pack each gap."""
    edges = [-math.inf]
    for block in sorted(standing, key=lambda block: block.y):
        edges += [block.y - block.size / 2, block.y + block.size / 2]
    gaps = [(top, bottom) for top, bottom in zip(edges[::2], [*edges[1::2], math.inf], strict=True) if bottom > top]
    room = [bottom - top for top, bottom in gaps]
    guests: list[list[Block]] = [[] for _ in gaps]
    for block in sorted(wishes, key=lambda block: block.is_lane):
        top, bottom = wishes[block] - block.size / 2, wishes[block] + block.size / 2
        fitting = (gap for gap in range(len(gaps)) if room[gap] >= block.size - 1e-6)
        _, nearest = min((max(gaps[gap][0] - top, bottom - gaps[gap][1], 0), gap) for gap in fitting)
        room[nearest] -= block.size
        guests[nearest].append(block)
    for (top, bottom), members in zip(gaps, guests, strict=True):
        _pack(sorted(members, key=lambda block: (round(wishes[block], 3), block.y)), wishes, top, bottom)


def _pack(blocks: list[Block], wishes: dict[Block, float], top: float, bottom: float) -> None:
    """The places nearest the wishes that keep this order, by pooling adjacent violators."""
    pools: list[tuple[float, float, int]] = []
    filled = 0.0
    for block in blocks:
        start, weight, count = wishes[block] - block.size / 2 - filled, block.weight, 1
        while pools and pools[-1][0] > start:
            other_start, other_weight, other_count = pools.pop()
            start = (start * weight + other_start * other_weight) / (weight + other_weight)
            weight, count = weight + other_weight, count + other_count
        pools.append((start, weight, count))
        filled += block.size
    starts = (max(top, min(start, bottom - filled)) for start, _, count in pools for _ in range(count))
    above = 0.0
    for block, start in zip(blocks, starts, strict=True):
        block.y = start + above + block.size / 2
        above += block.size


def _crossings(blocks: list[Block], links: list[Link]) -> int:
    lines = [(start.column + 0.3, start.level, end.column - 0.3, end.level) for start, end in links]
    for block in blocks:
        if block.last > block.first:  # An arc through a box counts as several crossings.
            lines += [(block.first, block.y, block.last, block.y)] * (1 if block.is_lane else 6)
    x1, y1, x2, y2 = np.array(lines).T
    dx, dy = (x2 - x1)[:, None], (y2 - y1)[:, None]
    start_side = dx * (y1 - y1[:, None]) - dy * (x1 - x1[:, None])
    end_side = dx * (y2 - y1[:, None]) - dy * (x2 - x1[:, None])
    straddles = start_side * end_side < -1e-6
    return int((straddles & straddles.T).sum()) // 2
