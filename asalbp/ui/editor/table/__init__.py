"""The table under the canvas: the same graph as rows of text."""
