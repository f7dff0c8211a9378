"""The problem itself, in exact numbers: the S-graph, the question, a line, its evaluation and the result."""
