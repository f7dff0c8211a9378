"""Which column of a table holds what: by the options, the headings, and what the cells show."""
