"""Plotly charts of a line and of the staircase."""
