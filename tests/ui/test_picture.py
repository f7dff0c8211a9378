from urllib.parse import urlsplit

from streamlit.testing.v1 import AppTest


def show_a_sample():
    from asalbp.files.samples import SAMPLES
    from asalbp.project import Project
    from asalbp.ui.balance.picture import show_graph

    show_graph(Project(SAMPLES[0].graph))


def test_a_picture_is_not_kept_in_the_cache_of_parsed_addresses():
    app = AppTest.from_function(show_a_sample, default_timeout=60).run()
    assert not app.exception
    page = app.get("iframe")[0].proto.srcdoc
    hits = urlsplit.cache_info().hits
    for form in {page, page.strip()}:
        urlsplit(form), urlsplit(form, "", True)
    assert urlsplit.cache_info().hits == hits
