"""The railway: track, trains, signals, authorities, radio and simulated workers."""
