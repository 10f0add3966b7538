"""Whether an authority may be issued: its form, and what it would conflict with."""
