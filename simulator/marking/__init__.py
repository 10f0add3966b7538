"""Monitors that turn events into findings, and findings into a result."""
