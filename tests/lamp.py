"""Two lines for the desk lamp at cycle time 55."""

from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.files.samples import SAMPLES
from asalbp.solving.results import checked_result

LAMP = SAMPLES[0].graph
AT_55 = Question.ask(LAMP, 55)


def _proven(route, stations):
    question = Question.ask(LAMP, 55, routes={"Head": route})
    return checked_result(question, Line({"Head": route}, stations), len(stations), "search", 0)


BONDED = _proven("Bonded", (("1", "3"), ("2", "4"), ("5",), ("8", "9"), ("10", "11")))  # loads up to 46
SCREWED = _proven("Screwed", (("1", "3"), ("2", "4", "6"), ("7", "8"), ("9", "10", "11")))  # up to 54
