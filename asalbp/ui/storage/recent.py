"""The list of the products that this browser holds."""

from pathlib import Path

import msgspec
import streamlit as st

from asalbp.errors import InputError
from asalbp.files.formats import project_file
from asalbp.ui.shared import session
from asalbp.ui.shared.component import mount
from asalbp.ui.shared.text import plain
from asalbp.ui.storage.browser_copy import StoredCopy, has_answered

SCRIPT = Path(__file__).with_suffix(".js")
STYLES = SCRIPT.with_suffix(".css").read_text(encoding="utf-8")


def recent_products(key: str) -> bool:
    """True on the run that opened one. It takes no room while there are none."""
    data = {"ready": has_answered(), "openings": session.workspace().openings}
    if chosen := mount(SCRIPT, key=key, data=data, css=STYLES, on_chosen_change=lambda: None).chosen:
        try:
            copy = msgspec.convert(chosen, StoredCopy)
            session.open_project(project_file.loads(copy.text), copy.state)
        except (InputError, msgspec.ValidationError) as error:
            st.error(f"That copy could not be opened: {plain(str(error))}")
        else:
            return True
    return False
