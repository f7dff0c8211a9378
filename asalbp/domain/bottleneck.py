"""What single tasks demand of the cycle time, with the question's mix and the stations' copies."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

from asalbp.domain.node import Node
from asalbp.domain.question import Question
from asalbp.domain.times import rounded_to_places, rounded_up, time_text

NodeTime = Callable[[Node], Decimal | Fraction]


def own_cycle_time(question: Question) -> NodeTime:
    """The cycle time that a node needs at a station of its own, built as often as the node allows."""
    if not question.shares and question.graph.most_copies == 1:
        return lambda node: node.time
    return lambda node: question.time_needed(question.mean_time(node), node.model_times) / node.max_copies


def least_cycle_time(question: Question) -> NodeTime:
    """No line with the node is faster. It may beat `own_cycle_time` beside a task that allows more copies."""
    own = own_cycle_time(question)
    lightest: dict[int, Fraction] = {}
    for node in question.graph.nodes:
        if node.max_copies > 1:
            time = question.mean_time(node)
            lightest[node.max_copies] = min(time, lightest.get(node.max_copies, time))

    def least(node: Node) -> Fraction:
        alone = Fraction(own(node))
        shared = (
            max(alone * node.max_copies, question.mean_time(node) + partner) / copies
            for copies, partner in lightest.items()
            if copies > node.max_copies
        )
        return min([alone, *shared])

    return least if lightest else own


def bottleneck_time(question: Question, time_of: NodeTime) -> Decimal:
    """The most that `time_of` asks for a node that no choice of routes avoids."""
    node = question.graph.bottleneck(question.fixed_routes, time_of)
    return rounded_up(Fraction(time_of(node))) if node else Decimal(0)


def open_routes(question: Question) -> list[tuple[str, str]]:
    """Each subassembly with each of its routes that the user left open and that has no task over the cycle time."""
    least, cycle_time = least_cycle_time(question), question.cycle_time
    return [
        (name, route)
        for name, routes in question.graph.routes.items()
        for route, nodes in routes.items()
        if question.fixed_routes.get(name, route) == route
        and (cycle_time is None or all(least(node) <= cycle_time for node in nodes))
    ]


def overlong_node(question: Question, time_of: NodeTime) -> Node | None:
    """A node that no choice of routes avoids, and for which `time_of` is over the cycle time."""
    if question.cycle_time is None:
        return None
    node = question.graph.bottleneck(question.fixed_routes, time_of)
    return node if node and time_of(node) > question.cycle_time else None


def overlong_reason(question: Question) -> str:
    """For a question that has no line because a task is too long, and no restriction that bears on the remedy."""
    shortest = bottleneck_time(question, own_cycle_time(question))
    which = "the shortest" if shortest == bottleneck_time(question, least_cycle_time(question)) else "a"
    return f"{overlong_cause(question)}; {which} cycle time that works is {time_text(shortest, question.graph.unit)}"


def overlong_cause(question: Question) -> str:
    own, unit = own_cycle_time(question), question.graph.unit
    node = overlong_node(question, own)
    assert node and question.cycle_time
    mean = question.mean_time(node)
    takes, room = time_text(rounded_to_places(mean), unit), f"the cycle time {time_text(question.cycle_time, unit)}"
    if Fraction(own(node)) * node.max_copies > mean:
        model = max(question.shares, key=node.model_times.__getitem__)
        takes, room = f"{time_text(node.model_times[model], unit)} for {model}", f"the overload allowed at {room}"
    elif question.shares:
        takes += " on average"
    if node.max_copies > 1:
        room = f"{node.max_copies} copies of its station can do within {room}"
    who = f"task {node.task}" + (f" ({node.name})" if node.name else "")
    where = f" in route {node.route} of {node.subassembly}" if node.route else ""
    return f"{who}{where} takes {takes}, more than {room}"
