"""Keeping the user's work: the browser's copies and the project file."""
