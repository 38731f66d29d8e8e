"""Evaluating a monitoring log, in plain Python and NumPy.

The method is that of NASA's "Solar Energy System Performance Evaluation: Seasonal Report" for
Semco Loxahatchee, section 3 and appendices A and B.
"""
