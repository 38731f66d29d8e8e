"""The check, its reports, and the review of permits."""
