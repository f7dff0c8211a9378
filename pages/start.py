"""Start: what the app is for, and the ways to open a product."""

import streamlit as st

from asalbp.ui import navigation

navigation.enter_through_app()
st.title("Balance an assembly line")
