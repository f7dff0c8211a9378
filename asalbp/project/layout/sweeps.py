"""Rough heights for any number of blocks: sweeps over the columns draw joined blocks level."""

import math
from collections import defaultdict

from asalbp.project.layout.blocks import Block, Join
from asalbp.project.layout.geometry import ROW_GAP

SWEEPS = 3

Ties = list[tuple[Block, float]]  # a joined block, and how far below it the arrow between them would be level


def sweep(blocks: list[Block], joins: list[Join]) -> None:
    """Set each block's `y`, so that none overlap. Every block must have a join."""
    ties: dict[Block, Ties] = defaultdict(list)
    for start, end in joins:
        ties[start.block].append((end.block, end.offset - start.offset))
        ties[end.block].append((start.block, start.offset - end.offset))
    for place, block in enumerate(blocks):
        block.y = place / len(blocks)
    for number in range(SWEEPS):
        _sweep_once(blocks, ties, rightwards=number % 2 == 0)


def _sweep_once(blocks: list[Block], ties: dict[Block, Ties], rightwards: bool) -> None:
    """Place each column's blocks level with those already placed, around the wide ones that reach into it."""
    starting: dict[int, list[Block]] = defaultdict(list)
    for block in blocks:
        starting[block.first if rightwards else block.last].append(block)
    placed: set[Block] = set()
    standing: list[Block] = []
    for column in sorted(starting, reverse=not rightwards):
        standing = [block for block in standing if block.first <= column <= block.last]
        wishes = {block: _wish(ties[block], placed) for block in starting[column]}
        _settle(wishes, standing)
        placed.update(wishes)
        standing += wishes


def _wish(ties: Ties, placed: set[Block]) -> float:
    levels = [other.y + shift for other, shift in [tie for tie in ties if tie[0] in placed] or ties]
    mean = sum(levels) / len(levels)
    nearest = min(levels, key=lambda level: abs(level - mean))
    return nearest if abs(nearest - mean) <= ROW_GAP else mean  # A straight arrow looks better than a slight bend.


def _settle(wishes: dict[Block, float], standing: list[Block]) -> None:
    """Give each block the nearest gap between the standing blocks that still has room, then pack each gap."""
    edges = [-math.inf]
    for block in sorted(standing, key=lambda block: block.y):
        edges += [block.y - block.size / 2, block.y + block.size / 2]
    gaps = [(top, bottom) for top, bottom in zip(edges[::2], [*edges[1::2], math.inf], strict=True) if bottom > top]
    room = [bottom - top for top, bottom in gaps]
    guests: list[list[Block]] = [[] for _ in gaps]
    for block in wishes:
        top, bottom = wishes[block] - block.size / 2, wishes[block] + block.size / 2
        fitting = (gap for gap in range(len(gaps)) if room[gap] >= block.size - 1e-6)
        _, nearest = min((max(gaps[gap][0] - top, bottom - gaps[gap][1], 0), gap) for gap in fitting)
        room[nearest] -= block.size
        guests[nearest].append(block)
    for (top, bottom), members in zip(gaps, guests, strict=True):
        members.sort(key=lambda block: (round(wishes[block], 3), block.y))
        for block, y in zip(
            members, packed([(wishes[block], block.size) for block in members], top, bottom), strict=True
        ):
            block.y = y


def packed(wishes: list[tuple[float, float]], top: float = -math.inf, bottom: float = math.inf) -> list[float]:
    """For things that each have a wished centre and a size, the nearest centres that keep them in order and apart.

    Neighbours that would overlap form a run, which stands at the mean of their wishes.
    """
    runs: list[tuple[float, int]] = []
    offsets, filled = [], 0.0
    for wish, size in wishes:
        offsets.append(filled + size / 2)
        start, count = wish - offsets[-1], 1
        while runs and runs[-1][0] > start:
            other_start, other_count = runs.pop()
            start, count = (start * count + other_start * other_count) / (count + other_count), count + other_count
        runs.append((start, count))
        filled += size
    starts = (max(top, min(start, bottom - filled)) for start, count in runs for _ in range(count))
    return [start + offset for start, offset in zip(starts, offsets, strict=True)]
