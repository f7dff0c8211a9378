"""A page that follows one job, whose function the address names."""

import os
import sys

import streamlit as st

from asalbp import SGraph
from asalbp.domain.question import Question
from asalbp.ui.shared import jobs
from tests.workers import solvers

if os.environ.get("HIDE_INTERNALS"):  # Streamlit's own modules have already imported what they need.
    sys.modules["streamlit.proto.ForwardMsg_pb2"] = sys.modules["streamlit.runtime.scriptrunner"] = None
jobs.start_background_work()
function = getattr(solvers, st.query_params["function"])
job = jobs.submit("line", function, Question.ask(SGraph(), 1), time_limit=600, trace=st.query_params.get("trace"))
jobs.follow(job, lambda latest: st.text(f"Latest: {latest}"), "line")
