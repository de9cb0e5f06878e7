"""The built-in network for everyday patients, made from `sample_networks/general`."""
