"""Lines that are worked by fixed signals, where the signal is the authority."""
