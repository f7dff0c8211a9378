import pytest
from hypothesis import HealthCheck, settings

from asalbp.engines.warmup import compile_search

# The same examples on every run, and no verdict that depends on how fast the machine is.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def compiled_search(pytestconfig):
    """Before a whole run, so that its servers and commands find the search in the cache. Chosen tests skip it."""
    if pytestconfig.args_source is not pytest.Config.ArgsSource.ARGS:
        compile_search()
