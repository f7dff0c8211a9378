"""The line by hand as a result, which is called proven only if it meets a bound that an engine proved."""

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import HandLine
from asalbp.project.hand_line import BY_HAND, with_pins
from asalbp.solving.results import with_bound


def hand_result(question: Question, hand: HandLine, best: Result | None) -> Result:
    """`best` answers `question`, which has no pins: a line is not best just because its pins leave no choice."""
    result = Result.of(with_pins(question, hand), hand.line, BY_HAND)
    if best is None or result.violations:
        return result
    return with_bound(result, best.lower_bound)
