"""From a question to a checked result: one line, or the staircase."""
