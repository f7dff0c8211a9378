from asalbp.engines.milp.model import Model
from asalbp.engines.milp.scope import Scope
from asalbp.engines.problem import Problem


def build_tuned(problem: Problem, scope: Scope) -> Model:
    from asalbp.engines.milp.mm import build_as_printed

    return build_as_printed(problem, scope)
