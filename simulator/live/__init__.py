"""Hosts runs: their clock, journal, pace and recovery."""
