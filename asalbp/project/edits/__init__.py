"""Pure edits: each takes a project and gives a new one, or raises InputError with the reason why not."""
