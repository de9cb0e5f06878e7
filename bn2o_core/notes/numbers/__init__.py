"""Reads what a note says in numbers: age, durations, vital signs, laboratory values, growth."""
