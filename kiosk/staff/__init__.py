"""Staff mode: signing in, overriding within a patron's visit, and looking after the kiosk."""
