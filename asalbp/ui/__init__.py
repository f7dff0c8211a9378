"""The Streamlit side of the app, with a folder for each page. The only package that imports Streamlit."""
