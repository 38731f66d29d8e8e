"""Many checks at once, from a spreadsheet or a JSON file."""
