"""A page that follows one job, whose function the address names."""

import streamlit as st

from asalbp import SGraph
from asalbp.domain.question import Question
from asalbp.ui.shared import jobs
from tests.workers import solvers

jobs.start_background_work()
function = getattr(solvers, st.query_params["function"])
job = jobs.submit("line", function, Question.ask(SGraph(), 1), time_limit=600, trace=st.query_params.get("trace"))
jobs.follow(job, lambda latest: st.text(f"Latest: {latest}"), "line")
