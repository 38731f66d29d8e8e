"""Users, their roles, and the companies and departments that they work for."""
