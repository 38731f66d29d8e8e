"""Listings: reading them, changing them, and moving them in and out of spreadsheets."""
