"""The nodes that the next station could hold, and those that it must."""

from asalbp.engines.jit import Array, Record, inlined
from asalbp.engines.preferences.kernel import bits
from asalbp.engines.preferences.kernel.data import LEFT, OPEN, Guide, Walk
from asalbp.engines.preferences.kernel.routes import is_certain
from asalbp.engines.preferences.tables import BEFORE, TIME, Tables


@inlined
def find_reach(tables: Tables, guide: Guide, walk: Walk, station: Record) -> None:
    """Leaves the nodes in reach in the last frame's open set."""
    left, reach = walk.sets[0, LEFT], walk.sets[-1, OPEN]
    for word in range(len(left)):
        reach[word] = walk.due[word] = 0
    for node in range(len(tables.nodes)):
        if not bits.has(left, node):
            continue
        is_due = guide.last_position[node] <= station.position or guide.tail[node] > station.later
        if is_due and is_certain(tables, left, node):
            bits.flip(walk.due, node)
        in_reach = tables.allowed[tables.nodes[node].positions, station.position]
        first, end = tables.link_start[4 * node + BEFORE], tables.link_start[4 * node + BEFORE + 1]
        for link in range(first, end):
            if in_reach and _is_needed(tables, left, tables.links[link], node):
                in_reach = bits.has(reach, tables.links[link])
        if not in_reach:
            continue
        time = 0
        for word in range(len(left)):
            walk.blocks[node, word] = 0
        for word in range(len(left)):
            needs = 1 << (node & 63) if word == node >> 6 else 0
            for link in range(first, end):
                if _is_needed(tables, left, tables.links[link], node):
                    needs |= walk.needs[tables.links[link], word]
            walk.needs[node, word] = needs
            while needs:
                time += tables.amounts[64 * word + bits.lowest(needs), TIME]
                bits.flip(walk.blocks[64 * word + bits.lowest(needs)], node)
                needs &= needs - 1
        if time <= tables.capacity[station.copies, TIME]:
            bits.flip(reach, node)


@inlined
def _is_needed(tables: Tables, left: Array, before: int, node: int) -> bool:
    """Whether a predecessor is still to be done if the node is."""
    same_route = tables.nodes[before].route == tables.nodes[node].route
    return bits.has(left, before) and (same_route or is_certain(tables, left, before))
