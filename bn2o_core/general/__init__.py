"""The built-in network for everyday patients, made from `sample_networks/general`."""

from bn2o_core.general.building import general_network

__all__ = ["general_network"]
