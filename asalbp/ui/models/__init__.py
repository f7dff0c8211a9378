"""The Models page: the paper's integer programs for the open product."""
