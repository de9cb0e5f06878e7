"""What each column of a table of patients holds, and what its cells say."""
