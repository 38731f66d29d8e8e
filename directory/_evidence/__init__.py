"""Test reports, manuals and diagrams, which only staff see."""
