"""The check: one validation and one function behind the page, the API and spreadsheets."""
