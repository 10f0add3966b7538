"""Simulated workers on a signalled line."""
