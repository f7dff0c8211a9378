"""The height at which each block stands."""

from collections import defaultdict

import networkx as nx

from asalbp.project.layout.blocks import Block, Join, Port
from asalbp.project.layout.levels import level
from asalbp.project.layout.sifting import sifted
from asalbp.project.layout.sweeps import sweep

LANE_HEIGHT = 8


def arrange(blocks: list[Block], joins: list[Join], is_rough: bool) -> None:
    """Set each block's `y`, so that none overlap. Parts that no arrow joins are stacked from 0 downwards."""
    floor: dict[int, float] = defaultdict(float)
    for part, part_joins in _parts(blocks, joins):
        if part_joins:
            sweep(part, part_joins)
        is_chain = len({block.first for block in part}) > len(part_joins)
        if not is_rough and not is_chain:
            part, part_joins = _with_lanes(part, part_joins)
            level(sifted(part, part_joins), part_joins)
        drop = max(floor[column] - block.y + block.size / 2 for block in part for column in block.columns)
        for block in part:
            block.y += drop
            for column in block.columns:
                floor[column] = max(floor[column], block.y + block.size / 2)


def _with_lanes(blocks: list[Block], joins: list[Join]) -> tuple[list[Block], list[Join]]:
    """Keep a strip free for each arrow that skips columns."""
    lanes: list[Block] = []
    split: list[Join] = []
    for start, end in joins:
        first, last = start.block.last + 1, end.block.first - 1
        if first > last:
            split.append((start, end))
        else:
            lanes.append(lane := Block(first, last, LANE_HEIGHT, "lane", (start.level + end.level) / 2))
            split += [(start, Port(lane, first)), (Port(lane, last), end)]
    return [*blocks, *lanes], split


def _parts(blocks: list[Block], joins: list[Join]) -> list[tuple[list[Block], list[Join]]]:
    joined = nx.utils.UnionFind(blocks)
    for start, end in joins:
        joined.union(start.block, end.block)
    parts: dict[Block, tuple[list[Block], list[Join]]] = defaultdict(lambda: ([], []))
    for block in blocks:
        parts[joined[block]][0].append(block)
    for join in joins:
        parts[joined[join[0].block]][1].append(join)
    return sorted(parts.values(), key=lambda part: not part[1])
