"""A listing's sheet and the recent changes, which anyone may read."""
