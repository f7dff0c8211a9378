"""Bringing a file in: the preview, and the questions that it raises."""
