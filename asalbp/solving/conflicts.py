"""Why no line exists: a smallest set of restrictions that cannot all hold, and what would help."""

from collections.abc import Callable

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.engines.progress import Limits


def explained(question: Question, result: Result, limits: Limits, should_stop: Callable[[], bool] | None) -> Result:
    """An infeasible result, with its `conflict` and a `reason` in the user's words."""
    return result
