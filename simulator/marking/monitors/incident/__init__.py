"""Monitors for emergencies: HRSA sections 13 to 16, 19 and 21."""
