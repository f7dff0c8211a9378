"""Two lines for the desk lamp at cycle time 55."""

from asalbp.answers import checked_result
from asalbp.line import Line
from asalbp.question import Question
from asalbp.samples import SAMPLES

LAMP = SAMPLES[0].graph


def _proven(route, stations):
    question = Question.ask(LAMP, 55, routes={"Head": route})
    return checked_result(question, Line({"Head": route}, stations), len(stations), "search", 0)


BONDED = _proven("Bonded", (("1", "3"), ("2", "4"), ("5",), ("8", "9"), ("10", "11")))  # loads up to 46
SCREWED = _proven("Screwed", (("1", "3"), ("2", "4", "6"), ("7", "8"), ("9", "10", "11")))  # up to 54
