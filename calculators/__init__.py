"""The engineering methods, and the pages, API and jobs that offer them."""
