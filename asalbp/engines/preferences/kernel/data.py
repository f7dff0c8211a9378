"""The arrays and records that a pass works on."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.preferences.kernel.layer import (
    Layer,
)
from asalbp.engines.preferences.kernel.routes import Routes
from asalbp.engines.preferences.tables import Tables

NEVER = 2**62
# A frame's sets: what is left, the load, and the nodes in reach that are neither taken nor passed over.
LEFT, LOAD, OPEN = 0, 1, 2

FRAME = np.dtype(
    [
        (name, np.int64)
        for name in (
            "node",  # taken on the way to the next frame
            "open_time",
            "open_size",
            "at_home",  # nodes of the load, or open, whose current station this one continues
            "kept_later",  # the most tasks that later stations can keep
            "least_time",  # a lighter load could take a node that it passed over
            "type",
            "max_copies",
        )
    ]
)
STATION = np.dtype(
    [
        (name, np.int64)
        for name in (
            "stations",  # of the whole line
            "copy_price",
            "base",  # subtracted from bounds to make ranks, which have fewer digits
            "effort",  # steps for the loads of one station
            "position",
            "parent",
            "cost",  # before this station's load
            "copies",
            "later",  # stations after this one
            "home",  # the current station that it continues
            "matched",  # the last current station that it or an earlier one continues
            "closed",  # see `most_kept`
        )
    ]
)


class Guide(NamedTuple):
    by_time: Array  # the nodes, shortest first
    room: Array  # [stations, column]: what they hold together
    last_position: Array  # [node]
    tail: Array  # [node]: the stations that it needs with all that follows it
    unrestricted: Array  # [node]
    prices: Array  # [column]: what a unit that is left adds to a state's rank


class Walk(NamedTuple):
    frames: Array
    sets: Array  # [depth, LEFT | LOAD | OPEN]
    sums: Array  # [depth, LEFT | LOAD, column]
    needs: Array  # [node]: the set that a load must hold to hold it
    blocks: Array  # [node]: the set that a load cannot hold without it
    due: Array  # the set that no later station can do
    seen: Array  # [task]
    tally: Array  # of the parent, less the load
    child_tally: Array


class PassData(NamedTuple):
    tables: Tables
    routes: Routes
    guide: Guide
    walk: Walk
    layer: Layer
    status: Array  # one STATUS
    station: Array  # one STATION
