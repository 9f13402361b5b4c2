"""The real kiosk and drivers, on a simulated library system and simulated devices."""
