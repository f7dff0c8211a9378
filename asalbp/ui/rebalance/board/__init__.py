"""The board: the chart on which a line is arranged by hand."""
