"""Issuing PDF reports, and verifying them."""
