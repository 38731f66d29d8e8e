"""Components and their test results."""
