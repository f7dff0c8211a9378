"""The app's entry point: `streamlit run app.py`."""

import streamlit as st

from asalbp.ui import jobs, navigation, session

st.set_page_config(page_icon=":material/view_timeline:", layout="wide")
page = navigation.current_page()
jobs.start_background_work()
session.keep_in_browser()
page.run()
session.save_changes()
