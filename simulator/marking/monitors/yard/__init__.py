"""Shunting in a yard (HRSA section 20, 7/5)."""
