"""The canvas of the Editor. Its JavaScript draws and reports gestures; every edit is made in Python."""
