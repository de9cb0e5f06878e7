"""The workspace as the browser stores it, and as one exported file."""
