"""A model as an .lp or .mps file, headed by comments that say what its numbers mean."""

import json
import tempfile
from collections.abc import Iterator
from pathlib import Path

from asalbp.analysis.programs import MODEL_TITLES
from asalbp.analysis.programs.builds import ModelFactory
from asalbp.domain.question import Question
from asalbp.domain.times import format_time, rounded_up
from asalbp.engines.milp.digits import SHORT
from asalbp.engines.milp.model import Model, total

_COMMENT_MARKS = {"lp": "\\", "mps": "*"}
_LONGEST_NAME = 100  # some readers fail on lines of more than 255 characters


def model_file(question: Question, engine: str, kind: str) -> bytes:
    factory = ModelFactory(question)
    model = factory.build(engine)
    if model.ct is not None:
        model.lp.setObjective(total([(model.ct, 1)]) * float(factory.encoding.unit))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"model.{kind}")
        (model.lp.writeLP if kind == "lp" else model.lp.writeMPS)(str(path))
        body = path.read_text(encoding="ascii")
    header = [f"{MODEL_TITLES[engine]}, for {question.problem}", *_meaning(factory, model, engine), *_legend(factory)]
    return ("".join(f"{_COMMENT_MARKS[kind]} {line}\n" for line in header) + body).encode("ascii")


def _meaning(factory: ModelFactory, model: Model, engine: str) -> Iterator[str]:
    scope = factory.scope
    if model.ct is not None:
        yield "The objective is the cycle time. Solve with a gap of 0."
        if scope.ct_max >= SHORT:
            yield "The times have so many figures that a solver's tolerances may change the last of them."
    elif engine == "mm":
        yield "The objective is the number of stations."
    else:
        yield f"The objective is the sum of j y_j. The number of stations is {scope.m_min} plus the sum of y_j."
    unit = factory.encoding.unit
    yield f"Times in the rows count units of {format_time(rounded_up(unit)) if rounded_up(unit) == unit else unit}."
    if engine == "mp":
        yield "x_i_j_g is 1 when task i is at station j in global route g; ar_g is 1 when g is chosen."
        yield "Global routes combine one route of each subassembly, the last subassembly changing fastest."
    else:
        yield "x_i_j_r is 1 when task i is at station j in route r; ar_r is 1 when r is chosen. Route 0 is common."
    if factory.problem.station_type:
        yield "u_j_s is 1 when station j is of type s."
    if factory.problem.max_copies:
        yield "y_j is 1 when station j is built, and z_j_k when it has a k-th copy."


def _legend(factory: ModelFactory) -> Iterator[str]:
    encoding = factory.encoding
    for number, (subassembly, route) in enumerate(encoding.routes, 1):
        yield f"route {number}: {_quoted(route)} of {_quoted(subassembly)}"
    for number, node in dict(zip(factory.problem.task_of, encoding.nodes, strict=True)).items():
        yield f"task {number + 1}: {_quoted(node.task)}"


def _quoted(name: str) -> str:
    """On one line and in ASCII, whatever the name holds."""
    quoted = json.dumps(name).replace("\x7f", "\\u007f")
    return quoted if len(quoted) <= _LONGEST_NAME else f'{quoted[:_LONGEST_NAME]}..."'
