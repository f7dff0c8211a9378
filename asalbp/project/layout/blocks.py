"""What the tidy layout moves up and down: blocks that fill columns, and the joins between them."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from asalbp.project.layout.geometry import ROW_GAP


@dataclass(eq=False)
class Block:
    """A task, a subassembly's box, or the lane of a long arrow. It fills the columns `first` to `last`."""

    first: int
    last: int
    height: float
    kind: Literal["task", "box", "lane"] = "task"
    y: float = 0.0

    @property
    def size(self) -> float:
        return self.height if self.kind == "lane" else self.height + ROW_GAP

    @property
    def columns(self) -> range:
        return range(self.first, self.last + 1)


class Port(NamedTuple):
    """An arrow's end, `offset` below the middle of its block."""

    block: Block
    column: int
    offset: float = 0.0

    @property
    def level(self) -> float:
        return self.block.y + self.offset


Join = tuple[Port, Port]
