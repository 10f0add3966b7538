"""When something goes wrong: what happens, and what a crew can do about it."""
