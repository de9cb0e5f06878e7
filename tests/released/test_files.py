"""The files that earlier releases wrote open whole."""

import numpy as np
import pytest

from bn2o_core import (
    Case,
    Details,
    DiseaseDetails,
    Evidence,
    FindingDetails,
    Network,
    load,
    random_network,
    save,
)
from tests.oracles import DATA

FOLDER = DATA / "released" / "1.0"
WINTER = Network(
    [0.1, 0.2],
    [0.01, 0.05],
    [[0.9, 0.2], [0.5, 0.8]],
    diseases=["flu", "cold"],
    findings=["fever", "cough"],
    disease_names=["Influenza", "cold"],
    finding_names=["Fever", "cough"],
    groups=["General", ""],
    name="Winter clinic",
    description="Two diseases and two findings.",
    source="Model-written.",
    cases=[Case("Feverish adult", Evidence(["fever"], ["cough"]), ("flu",))],
)


@pytest.mark.parametrize("path", [DATA / "released" / "network_v1.json", FOLDER / "winter.json"])
def test_a_version_1_file_opens_whole(path):
    assert load(path) == WINTER


def assert_same_model(found, expected):
    assert (found.diseases, found.findings) == (expected.diseases, expected.findings)
    assert np.allclose(found.priors, expected.priors, rtol=1e-12, atol=0)
    assert np.allclose(found.leaks, expected.leaks, rtol=1e-12, atol=0)
    assert np.allclose(found.links.toarray(), expected.links.toarray(), rtol=1e-12, atol=0)


@pytest.mark.parametrize("suffix", ["csv", "tsv", "xlsx", "xdsl", "bif"])
def test_every_other_format_keeps_its_ids_and_numbers(suffix):
    found = load(FOLDER / f"winter.{suffix}")
    assert_same_model(found, WINTER)
    if suffix != "bif":
        assert found.disease_names == WINTER.disease_names
        assert found.finding_names == WINTER.finding_names


def test_a_wide_network_written_as_a_list_of_links_opens():
    assert_same_model(load(FOLDER / "wide.csv"), random_network(65, 2, seed=0, density=0.1))


DETAILS = Details(
    {"flu": DiseaseDetails(("grippe",), "A viral infection.", True, ("GENE1",), ("Sporadic",))},
    {"fever": FindingDetails(("pyrexia", "high temperature"), "38 °C or more.", 2)},
)


@pytest.mark.parametrize("suffix", ["json", "csv", "tsv", "xlsx", "xdsl", "bif"])
def test_the_files_of_release_1_1_keep_their_details(suffix):
    found = load(DATA / "released" / "1.1" / f"winter.{suffix}")
    assert_same_model(found, WINTER)
    assert found.details == DETAILS


def test_a_network_is_written_as_release_1_1_wrote_it(tmp_path):
    released = DATA / "released" / "1.1" / "winter.json"
    save(load(released), tmp_path / "winter.json")
    assert (tmp_path / "winter.json").read_bytes() == released.read_bytes()


def test_a_network_keeps_the_fingerprint_by_which_links_and_reports_know_it():
    assert load(DATA / "released" / "1.1" / "winter.json").fingerprint[:16] == "abb9c55646d4594d"
