"""The Diagnose page's left column: one box to search, paste and tick findings."""
