"""The app's entry point: `streamlit run app.py`."""

from asalbp.ui.shared import frame, jobs, navigation, session

frame.set_up()
page = navigation.current_page()
jobs.start_background_work()
session.keep_in_browser()
page.run()
session.keep_changes_in_browser()
