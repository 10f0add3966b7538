"""A train crew. The driver is made of one small part for each duty."""
