"""The Backup page: backups, copies of the settings, and the report for support."""

from kiosk.console.pages.backup import copying, overview, restoring, working

PAGES = (overview.pages, restoring.pages, copying.pages, working.pages)
