"""Correcting how a company's name is spelled."""
