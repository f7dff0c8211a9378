"""Assembly line balancing with alternative subgraphs. Only the names in `__all__` are public."""

from asalbp.errors import InputError
from asalbp.files import read
from asalbp.generator import add_alternatives
from asalbp.result import Result
from asalbp.sgraph import SGraph
from asalbp.solve import solve
from asalbp.tradeoff import tradeoff

__all__ = ["InputError", "Result", "SGraph", "add_alternatives", "read", "solve", "tradeoff"]
