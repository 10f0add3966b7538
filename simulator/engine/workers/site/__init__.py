"""The simulated protection officer, and others who work on the track."""
