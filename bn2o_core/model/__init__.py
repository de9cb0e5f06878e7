"""The network, the evidence, and all that they hold."""
