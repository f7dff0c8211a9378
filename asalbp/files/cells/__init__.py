"""What the text of one cell can mean: an id, a list of tasks, or a time."""
