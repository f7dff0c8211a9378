"""The Rebalance page: today's line, what moves would gain, and the line by hand."""
