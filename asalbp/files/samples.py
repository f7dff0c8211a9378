"""The invented products in sample_graphs/."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property

from asalbp.domain.sgraph import SGraph
from asalbp.files import read
from asalbp.paths import app_root
from asalbp.project import Project, Settings, Takt


@dataclass(frozen=True)
class Sample:
    """`cycle_time` is the one that the sample opens with, and that its description speaks of."""

    file_name: str
    title: str
    cycle_time: Decimal
    description: str
    settings: Settings = field(default_factory=Settings)

    @cached_property
    def graph(self) -> SGraph:
        return read(app_root() / "sample_graphs" / self.file_name)

    @property
    def project(self) -> Project:
        return Project(self.graph, self.title, settings=replace(self.settings, cycle_time=self.cycle_time))


SAMPLES = (
    Sample(
        "desk-lamp.csv",
        "Desk lamp",
        Decimal(55),
        "The route with the least work is not the best. Bonding the head is 4 s quicker than screwing it on, "
        "yet at 55 s it needs 5 stations instead of 4.",
    ),
    Sample(
        "worm-gearbox.csv",
        "Worm gearbox",
        Decimal("1.32"),
        "Timed in decimal minutes. The two shafts go in either way round, and the order that takes longer is the one "
        "that fits 9 stations at 1.32 min.",
    ),
    Sample(
        "city-e-bike.csv",
        "City e-bike",
        Decimal(170),
        "Two ways to fit the steering, three drives with tasks of their own, and two ways to pack: "
        "the shape of Figure 1 in Capacho and Pastor's paper.",
    ),
    Sample(
        "washing-machine.csv",
        "Washing machine",
        Decimal(93),
        "A line of industrial size, from tub to dispatch. Five subassemblies have alternatives, "
        "such as a welded or a screwed tub and a belt or a direct drive.",
    ),
    Sample(
        "water-pump.csv",
        "Water pump",
        Decimal(75),
        "A line with restrictions: a press that cannot move, grease kept from the seal, and 4 m of shelf at a station. "
        "Today's stations are there to rebalance.",
        Settings(station_limits={"Shelf": Decimal(4)}),
    ),
    Sample(
        "office-chair.csv",
        "Office chair",
        Decimal(60),
        "Three product models share one line. Gluing the seat takes longer than the takt time, "
        "so its station is built twice.",
        Settings(
            takt=Takt(450, Decimal(480), Decimal(30), Decimal(100)),
            demand={"Basic": Decimal(250), "Comfort": Decimal(130), "Top": Decimal(70)},
        ),
    ),
)

TEMPLATE_CSV = """\
task,time,predecessors,subassembly,route,name
1,6,,,,Mount frame
2,6,1,Drive,Belt,Fit motor
3,4,2,Drive,Belt,Fit pulley
3,4,1,Drive,Direct,Fit pulley
2,5,3,Drive,Direct,Fit motor
4,4,3@Belt;2@Direct,,,Close cover
"""
