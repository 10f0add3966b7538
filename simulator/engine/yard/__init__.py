"""A yard as a graph of tracks, with vehicles that move one by one and a shunter on foot."""
