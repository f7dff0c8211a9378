"""Assembly line balancing with alternative subgraphs. Only the names in `__all__` are public."""

from asalbp.analysis.generator import add_alternatives
from asalbp.analysis.given_line import evaluate
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.errors import InputError
from asalbp.files import read
from asalbp.solving.solve import solve
from asalbp.solving.tradeoff import tradeoff
from asalbp.views import chart

__all__ = ["InputError", "Result", "SGraph", "add_alternatives", "chart", "evaluate", "read", "solve", "tradeoff"]
