"""Evaluation of monitoring logs, in plain Python and NumPy."""
