"""Finding companies, and keeping to one spelling of each name."""
