"""The pages, API and job for evaluating a monitoring log."""
