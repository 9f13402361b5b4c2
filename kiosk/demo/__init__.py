"""The real kiosk and drivers, on a simulated library system, scanner and printer."""
