"""What goes in to the client and what comes out. Nothing here depends on the version.

These are plain values, which any part of the client may use.
"""
