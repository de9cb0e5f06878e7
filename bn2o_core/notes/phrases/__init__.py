"""Matches the words of a clause with a network's names and synonyms."""
