"""The directory of approved systems: companies, components, listings and ratings."""
