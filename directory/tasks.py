"""This app's kinds of job."""

from directory._public.sheet import print_sheet
from directory.imports.job import run_import
from directory.listings.printing import print_directory
from directory.ratings.jobs import rate_design, rate_directory

__all__ = ["print_directory", "print_sheet", "rate_design", "rate_directory", "run_import"]
