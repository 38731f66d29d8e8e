"""The engineering methods in plain Python and NumPy, one published method to a module.

Tilt is degrees from horizontal, and azimuth degrees clockwise from north. Arrays hold the twelve
months on their last axis. A method raises InputError for what lies outside its range.
"""
