"""The equations of MM as we build them, in LaTeX and in words. Numbers are those of the paper."""

from collections.abc import Collection
from typing import NamedTuple

from asalbp.domain.question import ProblemName


class Equation(NamedTuple):
    number: str
    latex: str
    sentence: str


SYMBOLS = (
    (r"x_{ijr}", "1 if task $i$ is done at station $j$ in route $r$; route 0 holds the common tasks"),
    (r"ar_r", "1 if route $r$ is chosen"),
    (r"y_j", "1 if the optional station $j$ is opened"),
    (r"t_{ir},\ ct", "the time of task $i$ in route $r$, and the cycle time"),
    (r"m_{\min},\ m_{\max}", "a proven least number of stations, and the number in a known line"),
    (r"E_{ir},\ L_{ir}", "the first and last station that the task can be at; every sum over $j$ runs between them"),
    (r"R_i,\ TR_r", "the routes of task $i$, and the tasks of route $r$"),
    (r"R'_p,\ R'_i", "those routes of tasks $p$ and $i$ in which the arc from $p$ to $i$ holds"),
    (r"SCR_q", "the routes of subassembly $q$"),
    (r"W", "the work of the common tasks and the chosen routes"),
)

_LOAD = r"\sum_{r}\sum_{i\in TR_r} t_{ir}\,x_{ijr}"
_COMMON_P, _COMMON_I = r"\sum_j j\,x_{pj0}", r"\sum_j j\,x_{ij0}"
_ROUTE_P, _ROUTE_I = r"\sum_{s\in R'_p}\sum_j j\,x_{pjs}", r"\sum_{r\in R'_i}\sum_j j\,x_{ijr}"
_UNLESS_LEFT_OUT = r"m_{\max}\Big(1-\sum_{r\in R'_i} ar_r\Big)"

_AS_PRINTED = (
    Equation("1", r"\min \sum_{j>m_{\min}} j\,y_j", "Open as few stations as possible, the early ones first."),
    Equation("2", r"\sum_j x_{ij0} = 1", "Each common task is at exactly one station."),
    Equation(
        "3",
        r"\sum_{r\in R_i}\sum_j x_{ijr} = \sum_{r\in R_i} ar_r",
        "Any other task is at one station if one of its routes is chosen, and otherwise at none.",
    ),
    Equation("4", rf"{_LOAD} \le ct", "No station holds more than the cycle time."),
    Equation("5", rf"{_LOAD} \le ct\cdot y_j", "An optional station holds work only if it is opened."),
    Equation("6", rf"{_COMMON_P} \le {_COMMON_I}", "A common task is not before a common predecessor."),
    Equation("7", rf"{_ROUTE_P} \le {_COMMON_I}", "A common task is not before a predecessor in a route."),
    Equation(
        "8",
        rf"{_COMMON_P} \le {_ROUTE_I} + {_UNLESS_LEFT_OUT}",
        "A task of a route, if it is done, is not before a common predecessor.",
    ),
    Equation("9", r"\sum_j j\,x_{pjr} \le \sum_j j\,x_{ijr}", "Tasks of one route keep that route's order."),
    Equation(
        "10",
        rf"{_ROUTE_P} \le {_ROUTE_I} + {_UNLESS_LEFT_OUT}",
        "A task, if it is done, is not before a predecessor in another subassembly. The paper lacks the last term.",
    ),
    Equation("11", r"\sum_{r\in SCR_q} ar_r = 1", "Each subassembly is built by exactly one route."),
    Equation("12", r"\sum_{i\in TR_r}\sum_j x_{ijr} \le |TR_r|\,ar_r", "A route that is not chosen does no task."),
)
_TUNED = (
    Equation("1", r"\min m,\quad m = m_{\min} + \sum_{j>m_{\min}} y_j", "Open as few stations as possible."),
    Equation(
        "3",
        r"\sum_j x_{ijr} = ar_r",
        "Each task of the chosen routes is at one station, and no task of another route is. This replaces (12).",
    ),
    Equation(
        "13",
        rf"{_LOAD} \ge W - (m_{{\max}}-1)\,ct",
        "Each station takes at least the work that the others, full, would leave. This is not in the paper.",
    ),
)
_AT_J, _PARTNER_AT_J = r"x_{ijr}", r"x_{pjs}"
_BUILT = r"\Big(y_j+\sum_k z_{jk}\Big)"
# By the name of the family of rows. None of these is in the paper.
_PLANT = (
    Equation(
        "open",
        r"y_{j+1} \le y_j,\quad x_{ijr} \le y_j",
        "Stations open in order, and one that is empty or holds only tasks of no time counts too.",
    ),
    Equation("allowed", r"\sum_{j\notin A_{ir}} x_{ijr} = 0", "A task is at none but its allowed stations, $A$."),
    Equation(
        "together",
        rf"{_AT_J} \le {_PARTNER_AT_J} + 1 - ar_s",
        "Where a task is, the task $p$ that is kept with it is too, if it is done.",
    ),
    Equation("apart", rf"{_AT_J} + {_PARTNER_AT_J} \le 1", "Two tasks that are kept apart never share a station."),
    Equation(
        "type",
        r"x_{ijr} \le u_{j,\mathrm{type}(i,r)},\quad \sum_s u_{js} \le 1",
        "A station has at most one type, and $u$ says which.",
    ),
    Equation(
        "limit",
        r"\sum_{r}\sum_{i\in TR_r} a_{ir}\,x_{ijr} \le b\,y_j",
        "The amounts $a$ of a measure at a station stay within its limit $b$.",
    ),
    Equation(
        "overload",
        rf"\sum_{{r}}\sum_{{i\in TR_r}} t_{{irv}}\,x_{{ijr}} \le (1+o)\,ct\,{_BUILT}",
        "No product model $v$ passes the cycle time by more than the share $o$.",
    ),
    Equation(
        "copies",
        r"z_{jk} \le \sum_{c_{ir}\ge k} x_{ijr},\quad m = \sum_j " + _BUILT,
        "A station has a $k$-th copy, $z$, only if a task there allows it. Each copy counts, and adds $ct$ to (5).",
    ),
)
_SHORTEST_CYCLE = Equation("1", r"\min ct", "Make the cycle time as short as possible.")


def equations(engine: str, problem: ProblemName, families: Collection[str] = ()) -> list[Equation]:
    """`engine` is "mm" or "mm-printed". A plant's equations are listed only if the model has such `families`."""
    by_number = {equation.number: equation for equation in _AS_PRINTED}
    if engine == "mm":
        by_number |= {equation.number: equation for equation in _TUNED}
        del by_number["12"]
    if problem == "ASALBP-2":
        by_number["1"] = _SHORTEST_CYCLE
        if "copies" not in families:
            del by_number["5"]
    return [*by_number.values(), *(equation for equation in _PLANT if equation.number in families)]
