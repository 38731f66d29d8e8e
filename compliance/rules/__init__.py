"""The energy code in plain Python: installation + listing + edition -> findings."""
