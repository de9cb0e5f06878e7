"""Everything that a user can cause. A message names the cause, the place and the remedy."""

__all__ = ["Bn2oError", "ImpossibleEvidence", "InvalidEvidence", "InvalidNetwork", "TooExpensive"]


class Bn2oError(ValueError):
    """The base of every error that this package raises on purpose."""


class InvalidNetwork(Bn2oError):
    """A network, or a file meant to hold one, breaks a rule."""


class InvalidEvidence(Bn2oError):
    """The evidence names an unknown finding or contradicts itself."""


class ImpossibleEvidence(Bn2oError):
    """The evidence has probability zero, in the network or among its base states."""


class TooExpensive(Bn2oError):
    """The work would pass a limit on time or memory, so it was refused."""
