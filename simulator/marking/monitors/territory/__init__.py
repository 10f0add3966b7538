"""Monitors for signalled lines. Each line's file says which clauses they cite."""
