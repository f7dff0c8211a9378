"""The Balance page: the question on the left and the line on the right."""
