"""The pages, API, job and command that offer `calculators.field`."""
