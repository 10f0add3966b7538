"""A worksite on the line: its signs, its gang, and the trains that come to it."""
