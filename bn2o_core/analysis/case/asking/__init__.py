"""The parts of Ask next: what can be asked, and what each reply would tell."""
