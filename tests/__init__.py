"""Tests, in a folder for each package that they exercise."""
