import random
from dataclasses import replace

from asalbp.analysis.restriction_costs import RestrictionCosts, restriction_costs
from asalbp.analysis.route_worth import route_worth
from asalbp.domain.question import Question
from asalbp.domain.restrictions import Restriction, restrictions, without
from asalbp.views.restriction_costs import costs_sentence, costs_table
from tests import made_up
from tests.domain.test_contradictions import GREASE, PRESS, SEAL, hub
from tests.plant_exhaustive import optimum, told
from tests.strategies import random_plant_question


def assert_is_the_optimum(result, question, seed):
    best = optimum(question)
    assert result.status == ("optimal" if best else "infeasible"), seed
    assert best is None or result.objective == told(best[0]), seed


def test_each_lifting_is_the_exhaustive_optimum():
    for seed in range(40):
        question = random_plant_question(random.Random(seed))
        costs, every = restriction_costs(question, time_limit=120), restrictions(question)
        assert list(costs.lifted) == every
        assert_is_the_optimum(costs.kept, question, seed)
        assert_is_the_optimum(costs.all_lifted, without(question, every), seed)
        for restriction, result in costs.lifted.items():
            assert_is_the_optimum(result, without(question, [restriction]), seed)
        assert "not proven" not in costs_sentence(question, costs) + costs_table(question, costs).to_csv()


def test_route_worth_honours_the_restrictions():
    for seed in range(40):
        question = random_plant_question(random.Random(seed))
        for route, result in route_worth(question, time_limit=120).forced.items():
            assert_is_the_optimum(result, replace(question, fixed_routes=dict([route])), seed)


def sentence_for(graph, **asked):
    question = Question.ask(graph, **asked)
    return costs_sentence(question, restriction_costs(question))


def test_the_conclusion_names_the_dearest_restriction():
    fixed = hub({"2": {"allowed_stations": (3,)}})
    assert (
        sentence_for(fixed, cycle_time=10) == "Freeing Press hub from station 3 would save a station: 2 instead of 3."
    )
    assert sentence_for(fixed, stations=2) == "Freeing Press hub from station 3 would allow a line, at 10."
    assert sentence_for(fixed, stations=4) == "The restrictions cost nothing here: 5 without them too."
    twice = hub(apart=[(GREASE, SEAL), (PRESS, SEAL)])
    assert sentence_for(twice, cycle_time=15).startswith("No one restriction decides it, but lifting all of them would")


def test_an_unproven_difference_is_not_stated_as_a_fact():
    question = Question.ask(hub({"2": {"allowed_stations": (3,)}}), 10)
    freed, press = made_up.fewest(6, 10), Restriction("allowed_stations", ("2",), "station 3")
    costs = RestrictionCosts(made_up.fewest(7, 10, bound=6), freed, {press: freed})
    assert costs_sentence(question, costs).endswith("This is not proven, and may change.")
    assert costs_table(question, costs).iloc[0, 2] == "0 to 1 station more; not proven"
