"""The Safeworking Simulator."""
