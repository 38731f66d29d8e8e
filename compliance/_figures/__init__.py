"""A department's page of figures."""
