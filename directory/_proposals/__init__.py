"""Changes that wait for a second member of staff."""
