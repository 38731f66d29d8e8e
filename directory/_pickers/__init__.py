"""Searching for a component, a company or a system as one types."""
