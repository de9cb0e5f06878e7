"""The Diagnose page's middle column: the bars, and the slider that they follow."""
