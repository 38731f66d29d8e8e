"""Numbers, units, angles and dates as people type them."""
