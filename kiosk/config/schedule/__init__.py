"""The settings for opening hours, the notice and the station, and how their text is read."""
