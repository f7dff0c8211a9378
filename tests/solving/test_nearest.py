import random
from dataclasses import replace

from asalbp.domain.moves import moves, with_current_stations
from asalbp.solving import nearest
from asalbp.solving.solve import solve_question
from tests.plant_exhaustive import optimum, told
from tests.strategies import random_plant_question


def test_the_second_line_is_as_close_to_the_first_as_its_optimum_allows(monkeypatch):
    monkeypatch.setattr(nearest, "_SECONDS_TO_COME_CLOSE", 120)
    compared = 0
    for seed in range(80):
        question = random_plant_question(random.Random(seed))
        if question.stations or not (first := solve_question(question)).stations:
            continue
        fastest = question.with_stations(first.stations)
        second = nearest.solve_nearest(fastest, line=first.line)
        graph = with_current_stations(question.graph, first.line.station_of)
        cycle_time, fewest = optimum(replace(fastest, graph=graph, prefer="fewest-moves"))
        assert (second.status, second.cycle_time, second.preference) == ("optimal", told(cycle_time), None), seed
        assert len(moves(graph, second.line)) == fewest, seed
        compared += 1
    assert compared > 20
