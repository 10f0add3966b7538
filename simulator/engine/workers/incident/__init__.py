"""Simulated workers in an incident."""
