"""Turn a live run into the fragments that one seat may see."""
