"""Which loads the candidates from each place on can add up to, so that a load is begun only if it can be filled.

It is a subset sum over the forest of candidates. The forest drops some arcs, and long cycle times are counted in
coarse steps, so the table may hold sums that no load has, but never lacks one.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, inlined
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.candidates import Candidates
from asalbp.engines.search.network import Network

_MOST_BITS = 2**13
_ALL = np.uint64(2**64 - 1)


class Sums(NamedTuple):
    table: Array  # [place]: a set of sums, in steps of 2**coarseness
    coarseness: int


def new_sums(network: Network, capacity: int) -> Sums:
    coarseness = (capacity // _MOST_BITS).bit_length()
    return Sums(np.empty((len(network.times) + 1, bits.words_for(capacity >> coarseness)), np.uint64), coarseness)


@inlined
def tabulate(network: Network, candidates: Candidates, count: int, sums: Sums) -> None:
    bits.clear(sums.table[count])
    sums.table[count, 0] = 1
    for place in range(count - 1, -1, -1):
        row, time = sums.table[place], network.times[candidates.node[place]]
        if candidates.due[place]:
            bits.clear(row)
        else:
            bits.copy(sums.table[candidates.skip[place]], row)
        steps = time >> sums.coarseness
        _add_shifted(row, sums.table[place + 1], steps)
        if steps << sums.coarseness != time:
            _add_shifted(row, sums.table[place + 1], steps + 1)


@inlined
def can_fill(sums: Sums, place: int, room: int, most_idle: int) -> bool:
    """Whether the candidates from this place on may fill the room to within `most_idle`."""
    if most_idle < 0:
        return False
    low, high = max(0, room - most_idle) >> sums.coarseness, room >> sums.coarseness
    row, word = sums.table[place], high >> 6
    found = row[np.uint64(word)] & _ALL >> np.uint64(63 - (high & 63))
    while word > low >> 6:
        if found:
            return True
        word -= 1
        found = row[np.uint64(word)]
    return found >> np.uint64(low & 63) != 0


@inlined
def _add_shifted(target: Array, source: Array, steps: int) -> None:
    words, up = steps >> 6, np.uint64(steps & 63)
    if words >= len(target):
        return
    target[words] |= source[0] << up
    higher, upper = target[words + 1 :], source[1:]
    for word in range(len(higher)):
        higher[word] |= upper[word] << up | source[word] >> bits.ONE >> (np.uint64(63) - up)
