"""The app's entry point: `streamlit run app.py`."""

from asalbp.ui.editor.unit_question import ask_about_unit
from asalbp.ui.shared import frame, garbage, jobs, navigation
from asalbp.ui.storage import browser_copy

garbage.tune_collector()
frame.set_up()
page = navigation.current_page()
jobs.start_background_work()
browser_copy.keep_in_browser()
ask_about_unit()
page.run()
browser_copy.keep_changes_in_browser()
