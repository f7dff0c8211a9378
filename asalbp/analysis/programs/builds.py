"""Each model of one question, built between the same bounds."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from asalbp.domain.question import Question
from asalbp.engines import check_engine, rules
from asalbp.engines.encoding import Encoding
from asalbp.engines.milp import mm, mp
from asalbp.engines.milp.model import Builder, Model, Size
from asalbp.engines.milp.scope import Scope
from asalbp.engines.progress import NO_LINE, Limits, Progress
from asalbp.errors import InputError
from asalbp.solving.results import UNEXPLAINED, result_without_engine

BUILDERS: Mapping[str, Builder] = {"mm": mm.build_tuned, "mm-printed": mm.build_as_printed, "mp": mp.build}


class ModelFactory:
    """The scope runs from the quick lower bound to the line of the priority rules, so it holds the optimum.

    Where restrictions defeat the rules, it runs to the worst line that there could be.
    """

    def __init__(self, question: Question) -> None:
        if result := result_without_engine(question, "rules"):
            why = f"no line exists: {result.reason}" if result.reason else "a line can be made with no work at all"
            raise InputError(f"there is no model to build, as {why}")
        self.encoding = Encoding(question)
        self.problem = self.encoding.problem
        # The rules limit their own effort, and a clock would make the model differ from run to run.
        plan, bound = rules.run(self.problem, Limits(float("inf")), Progress(self.problem))
        if bound >= NO_LINE:
            raise InputError(f"there is no model to build, as no line exists: {UNEXPLAINED}")
        worst = self.problem.objective(plan) if plan else max(bound, self.problem.worst_objective)
        self.scope = Scope.between(self.problem, bound, worst)

    def build(self, engine: str) -> Model:
        check_engine(engine, self.problem)
        return BUILDERS[engine](self.problem, self.scope)

    def size(self, engine: str) -> Size:
        """MP is counted even where it is too big to build."""
        check_engine(engine, self.problem)
        return mp.size(self.problem, self.scope) if engine == "mp" else self.build(engine).size


@dataclass(frozen=True)
class Survey:
    """The size of each model that could be counted, and why the others cannot be built."""

    sizes: Mapping[str, Size]
    refusals: Mapping[str, str]


def survey(
    question: Question,
    *,
    on_progress: Callable[[Survey], None] | None = None,
    should_stop: Callable[[], bool] = lambda: False,
) -> Survey:
    try:
        factory = ModelFactory(question)
    except InputError as error:
        return Survey({}, dict.fromkeys(BUILDERS, str(error)))
    sizes, refusals = {}, {}
    for engine in BUILDERS:
        if should_stop():
            break
        try:
            sizes[engine] = factory.size(engine)
            if engine == "mp":
                mp.checked_windows(factory.problem, factory.scope)
        except InputError as error:
            refusals[engine] = str(error)
        if on_progress:
            on_progress(Survey(dict(sizes), dict(refusals)))
    return Survey(sizes, refusals)
