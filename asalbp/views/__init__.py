"""Pictures, tables and reports of graphs and results. Nothing here imports Streamlit."""
