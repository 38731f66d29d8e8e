"""The product's own server with one more route: an empty view to compare against."""
