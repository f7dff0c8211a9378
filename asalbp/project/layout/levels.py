"""The heights of blocks in a given order: a linear program that keeps arrows level and the picture low."""

import highspy

from asalbp.project.layout.blocks import Block, Join

HEIGHT_COST = 1.5  # against the rise of one arrow
LANE_RISE_COST = 0.3  # Long arrows are the ones that should bend.


def level(order: list[Block], joins: list[Join]) -> None:
    """Set each block's `y`. Blocks that share a column keep their order and do not overlap."""
    number = {block: place for place, block in enumerate(order)}
    height, rises = len(order), range(len(order) + 1, len(order) + 1 + len(joins))
    rows: list[tuple[float, dict[int, int]]] = []  # each sum is at least its bound
    lowest: dict[int, Block] = {}
    for place, block in enumerate(order):
        for upper in dict.fromkeys(lowest[column] for column in block.columns if column in lowest):
            rows.append(((upper.size + block.size) / 2, {place: 1, number[upper]: -1}))
        lowest.update(dict.fromkeys(block.columns, block))
    rows += [(block.size / 2, {height: 1, number[block]: -1}) for block in dict.fromkeys(lowest.values())]
    for rise, (start, end) in zip(rises, joins, strict=True):
        for sign in (1, -1):
            rows.append(
                (sign * (end.offset - start.offset), {rise: 1, number[start.block]: sign, number[end.block]: -sign})
            )
    rise_costs = [LANE_RISE_COST if "lane" in (start.block.kind, end.block.kind) else 1 for start, end in joins]
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", 1)
    least = [*(block.size / 2 for block in order), 0, *[0] * len(joins)]
    for cost, bound in zip([*[0] * len(order), HEIGHT_COST, *rise_costs], least, strict=True):
        solver.addCol(cost, bound, highspy.kHighsInf, 0, [], [])
    for bound, terms in rows:
        solver.addRow(bound, highspy.kHighsInf, len(terms), list(terms), list(terms.values()))
    solver.run()
    for block, y in zip(order, solver.getSolution().col_value, strict=False):
        block.y = y
