"""The simulated shunter and driver of a yard."""
