"""Whether the search is compiled, and compiling it, for callers that must not be kept waiting."""

from asalbp.engines import load_engine
from asalbp.engines.cache import ready_marker


def search_is_ready() -> bool:
    """Whether the search would load from its cache in a moment. It does not import Numba."""
    return ready_marker().exists()


def compile_search() -> None:
    """Compile the search, or load it from its cache."""
    load_engine("search")
