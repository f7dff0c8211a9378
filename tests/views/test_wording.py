import pytest

from asalbp.files.samples import SAMPLES
from asalbp.views.wording import percent, rounded, size_text, status_sentence
from tests.made_up import fastest, fewest, no_line


@pytest.mark.parametrize(
    ("result", "sentence"),
    [
        (fewest(7, 10), "7 stations, proven best"),
        (fewest(1, 10), "1 station, proven best"),
        (fewest(8, 10, bound=7), "8 stations; at least 7 are needed"),
        (fewest(2, 10, bound=1), "2 stations; at least 1 is needed"),
        (fastest(6, 80), "Cycle time 80 s, proven best"),
        (fastest(6, "0.000002", bound="0.000001"), "Cycle time 0.000002 s; at least 0.000001 s is needed"),
        (no_line(3), "No line exists: task 1 is too long"),
    ],
)
def test_status(result, sentence):
    assert status_sentence(result, "s") == sentence


def test_a_share_rounds_half_up_and_never_to_all_or_nothing():
    shares = [0, 0.0001, 0.0125, 0.9999, 1]
    assert [percent(share) for share in shares] == ["0.0%", "<0.1%", "1.3%", ">99.9%", "100.0%"]


def test_inexact_figures_have_no_exponent():
    assert [rounded(figure) for figure in (0, 3.6e-6, 44.44, 3.6e9)] == ["0", "0.0000036", "44.4", "3,600,000,000"]


def test_size():
    assert size_text(SAMPLES[2].graph) == "50 tasks, 12 route combinations"
