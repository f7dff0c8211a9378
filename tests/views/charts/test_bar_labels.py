from decimal import Decimal

import pytest

from asalbp.domain.sgraph import Node
from asalbp.views.charts.bar_labels import bar_label


def task(name):
    return Node("17", Decimal(1), name=name)


@pytest.mark.parametrize(
    ("width", "height", "label"),
    [
        (200, 14, "Fit front mudguard"),
        (60, 30, "Fit front<br>mudguard"),
        (60, 14, "Fit front…"),
        (30, 14, "&#35;17"),
        (10, 14, ""),
        (200, 8, ""),
    ],
)
def test_a_label_shrinks_with_its_bar(width, height, label):
    assert bar_label(task("Fit front mudguard"), width, height) == label


def test_wide_letters_take_more_room():
    assert bar_label(task("名" * 40_000), 120, 14) == "名" * 9 + "…"


def test_a_task_without_a_name_shows_its_id():
    assert bar_label(task(" "), 200, 14) == "&#35;17"
