"""A lesson in five steps, on networks small enough to see whole."""

from bn2o_core.ui.lesson import steps

steps.show()
