import pickle
import random
from dataclasses import replace

import networkx as nx
import pytest

import asalbp
from asalbp.paths import app_root
from tests.plant import plant_graph
from tests.strategies import random_plant_graph

LAMP = asalbp.read(app_root() / "sample_graphs" / "desk-lamp.csv")


def test_a_graphs_dataframe_reads_back_as_the_graph():
    for graph in (LAMP, plant_graph(), *(random_plant_graph(random.Random(seed)) for seed in range(30))):
        assert asalbp.read(graph.to_dataframe()).fingerprint == graph.fingerprint
    assert LAMP.to_dataframe().filter(like="time").dtypes.tolist() == [float]


def test_the_networkx_graph_has_every_node_and_arc_and_is_the_callers_own():
    network = LAMP.to_networkx()
    assert (len(network), network.number_of_edges()) == (len(LAMP.nodes), len(LAMP.arcs))
    assert sum(nx.get_node_attributes(network, "time").values()) == sum(node.time for node in LAMP.nodes)
    assert any(label.endswith("@Screwed") for label in network)
    network.clear()
    assert LAMP.to_networkx()


def test_a_results_dataframe_has_each_task_at_its_station():
    result = asalbp.solve(plant_graph(), cycle_time=30, engine="rules")
    table = pickle.loads(pickle.dumps(result)).to_dataframe()
    assert dict(zip(table["task"], table["station"], strict=True)) == result.line.station_of
    assert table.groupby("station")["time:Top"].sum().tolist() == list(result.model_loads["Top"])


def test_charts_say_what_they_answer():
    figure = asalbp.chart(asalbp.solve(LAMP, stations=3, routes={"Head": "Screwed"}))
    assert "proven best" in figure.layout.title.text
    assert "Head: Screwed" in figure.layout.title.subtitle.text
    assert asalbp.chart(asalbp.tradeoff(LAMP)).data


def test_a_result_shows_itself_and_names_stay_text():
    graph = replace(LAMP, nodes=tuple(replace(node, name="<script>") for node in LAMP.nodes))
    html = asalbp.solve(graph, stations=3, engine="rules")._repr_html_()
    assert html.count("&lt;script&gt;") > 3 and "<script" not in html
    assert "No line exists" in asalbp.solve(graph, cycle_time=1)._repr_html_()


def test_what_cannot_be_drawn_is_refused():
    with pytest.raises(asalbp.InputError, match="no line to draw"):
        asalbp.chart(asalbp.solve(LAMP, cycle_time=1))
    with pytest.raises(asalbp.InputError, match="no product model 'Top'"):
        asalbp.chart(asalbp.solve(LAMP, stations=2, engine="rules"), model="Top")
    assert asalbp.solve(LAMP, cycle_time=1).to_dataframe().empty
