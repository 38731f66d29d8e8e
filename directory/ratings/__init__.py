"""From a system's components to a published Florida Energy Factor."""
