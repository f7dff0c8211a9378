"""The compiled code: the annealing, and one layer of a pass."""
