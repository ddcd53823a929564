"""Terminal, HTML and plots, all from the one result object."""
