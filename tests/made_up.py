"""Results with given figures, for tests of what is said about them."""

from decimal import Decimal

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Scenario


def fewest(stations, cycle_time, bound=None, **more):
    """An ASALBP-1 result, proven unless it has a `bound`."""
    return _result("ASALBP-1", stations, cycle_time, stations if bound is None else bound, **more)


def fastest(stations, cycle_time, bound=None, **more):
    """An ASALBP-2 result, proven unless it has a `bound`."""
    bound = Decimal(cycle_time if bound is None else bound)
    return _result("ASALBP-2", stations, cycle_time, bound, **{"max_stations": stations} | more)


def no_line(cycle_time):
    return Result(problem="ASALBP-1", engine="search", cycle_time=Decimal(cycle_time), reason="task 1 is too long")


def _result(problem, stations, cycle_time, bound, work=None, **more):
    load = Decimal(cycle_time) if work is None else Decimal(work) / stations
    line = {"assignment": tuple((str(task),) for task in range(stations)), "loads": (load,) * stations}
    return Result(
        problem=problem, cycle_time=Decimal(cycle_time), lower_bound=bound, **line | {"engine": "search"} | more
    )


def scenario(name, graph, result, routes=None):
    """With the question that the result answers."""
    cycle_time = result.cycle_time if result.problem == "ASALBP-1" else None
    return Scenario(name, Question.ask(graph, cycle_time, result.max_stations, routes), result)
