"""What the three apps share. Imports no Django here, so that the plain packages stay plain."""

__version__ = "1.2.0"
