"""What can be ruled out before a pass, and the weights by which a pass cuts states."""
