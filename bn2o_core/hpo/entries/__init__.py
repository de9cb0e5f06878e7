"""What the entries are called, and which of them belong together."""
