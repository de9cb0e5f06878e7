"""Synonyms, descriptions, costs and the calibration, through the formats."""

import json
from dataclasses import fields, replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats import WRITABLE, read_network, write_network
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.network import Network

PLAIN = Network([0.1], [0.01, 0.2], [[0.9], [0]], diseases=["Flu"], findings=["Fever", "Rash"])
DETAILED = replace(
    PLAIN,
    details=Details(
        {"Flu": DiseaseDetails(("Grippe", "a, b"), "A virus", True, ("IRF7",), ("None",))},
        {
            "Fever": FindingDetails(("Pyrexia",), "38 °C <or> more", 2.5),
            "Rash": FindingDetails(cost=0),
        },
    ),
)


def changed(change):
    document = json.loads(write_network(PLAIN, "a.json"))
    change(document)
    return json.dumps(document).encode()


def test_json_keeps_details_and_calibration():
    network = replace(DETAILED, calibration=Calibration(*[0.5] * len(fields(Calibration))))
    assert read_network(write_network(network, "a.json"), "a.json") == network


@pytest.mark.parametrize("suffix", WRITABLE)
def test_every_format_that_we_write_keeps_the_details(suffix):
    back = read_network(write_network(DETAILED, f"a{suffix}"), f"a{suffix}")
    assert (back.details.diseases, back.details.findings) == (
        DETAILED.details.diseases,
        DETAILED.details.findings,
    )


@pytest.mark.parametrize("suffix", WRITABLE)
@settings(max_examples=15)
@given(text=st.text("a;\\,\"'<&%=é{}", min_size=1, max_size=6))
def test_separators_and_quotes_in_details_come_back(suffix, text):
    details = Details({"Flu": DiseaseDetails((text, "b"), text)})
    content = write_network(replace(PLAIN, details=details), f"a{suffix}")
    assert read_network(content, f"a{suffix}").details.diseases == details.diseases


def test_a_faulty_detail_is_skipped_and_told():
    content = changed(lambda d: d["findings"][0].update(cost="high", description="Hot"))
    with pytest.warns(UserWarning, match="Finding 'Fever': \"cost\" was skipped"):
        network = read_network(content, "a.json")
    assert network.details.of_finding("Fever") == FindingDetails(description="Hot")


@pytest.mark.parametrize("value", [3, {"unheard of": 1}, {fields(Calibration)[0].name: "x"}])
def test_a_faulty_calibration_is_refused(value):
    with pytest.raises(InvalidNetwork, match="calibration"):
        read_network(changed(lambda d: d.update(calibration=value)), "a.json")
