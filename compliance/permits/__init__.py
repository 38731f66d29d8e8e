"""Permit review: builders submit, officials decide, inspectors confirm."""
