"""What every page shares: forms, paging, downloads, charts and refusals."""
