"""The Statistics and Audit trail pages, with their charts and downloads."""
