"""The visitor's light or dark theme."""

import streamlit as st


def is_dark() -> bool:
    return st.context.theme.type == "dark"
