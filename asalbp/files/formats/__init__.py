"""Formats that hold a whole graph or project, and the files that are written."""
