"""A student's practice: the round in hand, and what each step does to the visit."""
