"""What every API route shares: typed fields, errors, paging and the schema."""
