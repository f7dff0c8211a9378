import pytest

from asalbp import InputError
from asalbp.workers.caps import IDLE_WORKER_MB, SERVER_MB, Caps


def test_caps_come_from_the_environment():
    settings = {"ASALBP_MAX_SOLVES": "3", "ASALBP_MAX_SECONDS": " 60 ", "ASALBP_MAX_MEMORY_MB": "256"}
    caps = Caps.from_environment(settings | {"ASALBP_TOTAL_MEMORY_MB": "16000"})
    assert caps == Caps(solves=3, seconds=60, memory_mb=256, worker_mb=656)


@pytest.mark.parametrize("text", ["0", "-1", "1 GB", "nan"])
def test_a_cap_that_makes_no_sense_is_refused(text):
    with pytest.raises(InputError, match="ASALBP_MAX_MEMORY_MB"):
        Caps.from_environment({"ASALBP_MAX_MEMORY_MB": text})


@pytest.mark.parametrize(("cores", "solves"), [(1, 1), (2, 2), (4, 2), (6, 3), (64, 4)])
def test_with_plenty_of_memory_the_cores_set_the_number_of_solves(cores, solves):
    assert Caps.sized(cores, 64_000, {}) == Caps(solves, 3600, 1024, 1424)


@pytest.mark.parametrize("total_mb", [900, 1024, 1500, 2048, 4096])
def test_the_server_and_its_workers_fit_a_small_container_on_a_large_machine(total_mb):
    caps = Caps.sized(64, total_mb, {})
    assert SERVER_MB + IDLE_WORKER_MB + caps.solves * caps.worker_mb <= total_mb
    assert caps.memory_mb + IDLE_WORKER_MB <= caps.worker_mb


def test_there_is_always_one_solve_and_the_owner_has_the_last_word():
    assert Caps.sized(1, 200, {}).solves == 1
    caps = Caps.sized(2, 1024, {"ASALBP_MAX_MEMORY_MB": "3000"})
    assert caps.worker_mb > caps.memory_mb == 3000
