"""What the pages say about results, as pure functions: comparisons, the worth of routes, and takt time."""
