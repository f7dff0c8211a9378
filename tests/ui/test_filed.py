from dataclasses import replace
from decimal import Decimal

from asalbp.project import Settings
from asalbp.ui.storage.filed import Filed
from tests.project.edits.products import product, two_routes


def test_any_change_but_the_slider_is_in_no_file_until_it_is_saved():
    filed, sample = Filed(), two_routes()
    filed.mark(sample, "sample")
    assert filed.state(replace(sample, settings=Settings("ASALBP-2", Decimal(9), 3))) == "sample"
    fixed = replace(sample, settings=Settings(fixed_routes={"A": "S1"}))
    changes = [fixed, replace(sample, title="Mine"), replace(sample, positions={}), product("1 2")]
    assert set(map(filed.state, changes)) == {"changed"}
    filed.mark(fixed, "filed")
    assert (filed.state(fixed), filed.state(sample)) == ("filed", "sample")
