"""The Editor page: the canvas, the table and their menus."""
