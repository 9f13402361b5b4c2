"""What goes in to the client and what comes out. Nothing here depends on the version."""
