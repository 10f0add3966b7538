"""Pages, sockets and commands: every way in to the simulator."""
