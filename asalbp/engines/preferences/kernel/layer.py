"""The layer being built: a hash table of states that drops its worse half whenever it is full."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, Record, inlined
from asalbp.engines.preferences.kernel import bits

# A state is a row: the set that is left, these fields, and then the set of the load that led to it.
USED, MATCHED = 0, 1  # the stations so far, and the last current station that one continues; with the set, the key
COST, BOUND, PARENT = 2, 3, 4
FIELDS = 5

STATUS = np.dtype(
    [
        ("size", np.int64),
        ("cap", np.int64),  # only lines that cost less are of interest
        ("dropped", np.int64),  # the least bound of all that was left out unproven
        ("found", np.int64),  # whether the layer's last row holds a whole line, which costs `cap`
        ("steps", np.int64),
        ("cutoff", np.float64),  # the rank from which states are dropped
    ]
)


class Layer(NamedTuple):
    states: Array  # twice the width, then a row to build a state in, then the row of a whole line
    ranks: Array
    slots: Array  # 1 + the row of a state; 0 is free


@inlined
def find_slot(layer: Layer, row: int, words: int) -> int:
    """The slot of the state with this row's key, or a free one for it."""
    mixed = 0
    for column in range(words + COST):
        mixed = (mixed ^ layer.states[row, column]) * 0x2545F4914F6CDD1D
        mixed ^= mixed >> 29
    slot = mixed >> 8 & len(layer.slots) - 1
    while layer.slots[slot]:
        column = 0
        while column < words + COST and layer.states[layer.slots[slot] - 1, column] == layer.states[row, column]:
            column += 1
        if column == words + COST:
            break
        slot = slot + 1 & len(layer.slots) - 1
    return slot


@inlined
def drop_worse_half(layer: Layer, status: Record, words: int) -> None:
    width, low, high = status.size // 2, np.inf, -np.inf
    for row in range(status.size):
        low, high = min(low, layer.ranks[row]), max(high, layer.ranks[row])
    ties = width
    for _ in range(48):
        middle, below = (low + high) / 2, 0
        for row in range(status.size):
            below += layer.ranks[row] < middle
        if below <= width:
            low, ties = middle, width - below
        else:
            high = middle
        if below == width:
            break
    for slot in range(len(layer.slots)):
        layer.slots[slot] = 0
    size, status.size, status.cutoff = status.size, 0, -np.inf
    for row in range(size):
        rank = layer.ranks[row]
        if rank < low or (rank <= high and ties > 0):
            ties -= rank >= low
            bits.copy(layer.states[row], layer.states[status.size])
            layer.ranks[status.size], status.cutoff = rank, max(status.cutoff, rank)
            layer.slots[find_slot(layer, status.size, words)] = status.size + 1
            status.size += 1
        else:
            status.dropped = min(status.dropped, layer.states[row, words + BOUND])
