from compliance.models.reports import Report

__all__ = ["Report"]
