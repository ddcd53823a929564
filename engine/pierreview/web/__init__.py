"""The local page: a thin shell over review and render."""
