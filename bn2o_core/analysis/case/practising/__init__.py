"""Practice patients: how one is drawn, what can be asked, and how the student did."""
