"""A camera as the scanner: from grey pictures to scans. The kiosk supplies the pictures.

Nothing is imported here, so that the settings can name `symbologies` without loading the rest.
"""
