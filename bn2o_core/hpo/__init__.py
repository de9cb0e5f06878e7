"""The built-in network of rare diseases, made from the Human Phenotype Ontology."""

from bn2o_core.hpo.credits import credit, disease_url
from bn2o_core.hpo.loading import frequencies, hpo_network
from bn2o_core.hpo.patient.conflicts import conflicts

__all__ = ["conflicts", "credit", "disease_url", "frequencies", "hpo_network"]
