"""The second stage of reading: the table in a sheet, what its columns hold, and its rows as tasks and links."""
