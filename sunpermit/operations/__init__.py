"""Running an installation: processes, the database, logs, health and backups."""
