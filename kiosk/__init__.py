"""The self-check kiosk."""
