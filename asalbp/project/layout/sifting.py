"""An order of the blocks from top to bottom with few crossings, by global sifting.

One order serves all columns. Each block in turn is tried at every place in it, and stays at the best. The method is
that of Bachmaier, Brandenburg, Brunner and Hübner.
"""

import random
from collections import defaultdict

from asalbp.project.layout.blocks import Block, Join

BOX_CROSSINGS = 12  # what an arrow through a box counts as
# The work is counted in pairs of blocks compared, so that every machine gives the same picture.
MOST_COMPARISONS = 200_000
MOST_SHAKES = 60

Ends = list[tuple[int, float]]  # blocks by number, each with the offset of a port


def sifted(blocks: list[Block], joins: list[Join]) -> list[Block]:
    """The best order found, from the blocks' present heights."""
    sifter = _Sifter(blocks, joins)
    order = sorted(range(len(blocks)), key=lambda block: blocks[block].y)
    best = sifter.settled(order)
    for _ in range(min(MOST_SHAKES, 4 * best[0])):
        if not best[0] or sifter.comparisons > MOST_COMPARISONS:
            break
        best = min(sifter.settled(sifter.shaken(best[1])), best, key=lambda found: found[0])
    return [blocks[block] for block in best[1]]


class _Sifter:
    """Blocks are known by their number. Only joins between neighbouring columns count, which lanes make of the rest."""

    def __init__(self, blocks: list[Block], joins: list[Join]) -> None:
        number = {block: place for place, block in enumerate(blocks)}
        self.blocks, self.comparisons, self.shuffler = blocks, 0, random.Random(0)
        self.befores: list[Ends] = [[] for _ in blocks]
        self.afters: list[Ends] = [[] for _ in blocks]
        self.weights = [BOX_CROSSINGS if block.kind == "box" else 1 for block in blocks]
        self.segments: dict[int, list[tuple[int, float, int, float, int]]] = defaultdict(list)  # by the gap they span
        standing = defaultdict(set)
        for start, end in joins:
            if start.block.last + 1 == end.block.first:
                before, after = number[start.block], number[end.block]
                self.afters[before].append((after, end.offset))
                self.befores[after].append((before, start.offset))
                self.segments[start.block.last].append((before, start.offset, after, end.offset, 1))
        for place, block in enumerate(blocks):
            for column in block.columns:
                standing[column].add(place)
                if column < block.last:
                    self.segments[column].append((place, 0, place, 0, self.weights[place]))
        self.rivals = [
            set().union(*(standing[column] for column in block.columns)) - {place} for place, block in enumerate(blocks)
        ]

    def shaken(self, order: list[int]) -> list[int]:
        """The order with a few joined blocks moved together, which sifting them one by one cannot do."""
        group: dict[int, None] = {}
        waiting, size = [self.shuffler.choice(order)], self.shuffler.randint(2, 2 + len(order) // 3)
        while waiting and len(group) < size:
            if (block := waiting.pop()) not in group:
                group[block] = None
                joined = [other for other, _ in self.befores[block] + self.afters[block]]
                waiting += self.shuffler.sample(joined, len(joined))
        rest = [block for block in order if block not in group]
        place = self.shuffler.choice([0, len(rest), self.shuffler.randint(0, len(rest))])
        moved = [block for block in order if block in group][:: self.shuffler.choice((1, -1))]
        return rest[:place] + moved + rest[place:]

    def settled(self, order: list[int]) -> tuple[int, list[int]]:
        """Sift until two rounds in a row gain nothing. Gives the crossings and the order."""
        rank = [0.0] * len(order)
        idle_rounds = 0
        while idle_rounds < 2 and self.comparisons <= MOST_COMPARISONS:
            for place, block in enumerate(order):
                rank[block] = place
            gain = sum(self._sift(block, rank) for block in order)
            order = sorted(order, key=rank.__getitem__)
            idle_rounds = 0 if gain else idle_rounds + 1
        for place, block in enumerate(order):
            rank[block] = place
        return self._crossings(rank), order

    def _sift(self, block: int, rank: list[float]) -> int:
        """Move the block to its best place, the furthest of equals, and give the crossings saved."""
        rivals = sorted(self.rivals[block], key=rank.__getitem__)
        self.comparisons += len(rivals) + 1
        here = sum(rank[rival] < rank[block] for rival in rivals)
        costs = [0]
        for rival in rivals:
            costs.append(costs[-1] + self._cost_of_passing(block, rival, rank))
        best = min(range(len(costs)), key=lambda place: (costs[place], -abs(place - here)))
        if best != here:
            above = rank[rivals[best - 1]] if best else rank[rivals[0]] - 1
            below = rank[rivals[best]] if best < len(rivals) else above + 1
            rank[block] = above + (below - above) * self.shuffler.uniform(0.1, 0.9)  # so that no two ranks are equal
        return costs[here] - costs[best]

    def _cost_of_passing(self, block: int, rival: int, rank: list[float]) -> int:
        """The crossings added when the block goes from just above the rival to just below it."""
        own, other = self.blocks[block], self.blocks[rival]
        cost = 0
        for ends, overhang in ((self.afters, own.last - other.last), (self.befores, other.first - own.first)):
            if overhang > 0:  # The block itself runs past the rival's arrows.
                for end, _ in ends[rival]:
                    cost += self.weights[block] if rank[end] > rank[rival] else -self.weights[block]
            elif overhang < 0:
                for end, _ in ends[block]:
                    cost += self.weights[rival] if rank[end] < rank[rival] else -self.weights[rival]
            else:
                for end, offset in ends[block]:
                    for rival_end, rival_offset in ends[rival]:
                        apart = rank[rival_end] - rank[end] or rival_offset - offset
                        cost += (apart > 0) - (apart < 0)
        return cost

    def _crossings(self, rank: list[float]) -> int:
        count = 0
        for segments in self.segments.values():
            ends = sorted((rank[a], up, (rank[b], down), weight) for a, up, b, down, weight in segments)
            for place, (_, _, end, weight) in enumerate(ends):
                count += weight * sum(upper[3] for upper in ends[:place] if upper[2] > end)
        return count
