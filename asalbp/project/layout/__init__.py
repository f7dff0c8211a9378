"""Where things stand in the picture of an S-graph: sizes, the tidy layout, and the paths of arcs."""
