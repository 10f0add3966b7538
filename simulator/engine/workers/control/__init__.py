"""The Train Controller, who knows the book, the graph and the radio, and nothing else."""
