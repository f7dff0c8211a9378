"""The equations, sizes and speeds of the integer programs, for the Models page."""
