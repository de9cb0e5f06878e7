from dataclasses import replace

import pytest

from bn2o_core import Answer, Bn2oError, Evidence, Factor, exact
from bn2o_core.formats import losses, write_network
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.measures import Measure
from bn2o_core.model.ontology import Ontology
from bn2o_core.model.provenance import Provenance, Training
from tests.formats.winter import WINTER, read
from tests.graded import EXAMPLE, random_graded

SEX = Factor(
    "sex",
    answers=(Answer("=f", {"flu": 0}, name="Female", share=0.5, synonyms=("a;b",)), Answer("-")),
    name="Sex",
    group="Person",
)
WHOLE = replace(
    EXAMPLE,
    name="",
    description="",
    source="",
    cases=(),
    factors=(
        *EXAMPLE.factors,
        SEX,
        Factor("prior", share=0, of_relatives=True, requires=("smoker",)),
    ),
    levels={"fever": replace(EXAMPLE.levels["fever"], synonyms={"mild": ("warm",)})},
    details=Details(
        {"flu": DiseaseDetails(specialty="Lungs", settled_by="fever", family="Viral")},
        {"fever": FindingDetails(found_by="test", measures=(Measure(("temp",), "°C", (38, 39)),))},
    ),
    ontology=Ontology({"fever": ("cough",)}),
    scope="For adults, in winter.",
    provenance=Provenance(model_written=True, trainings=(Training("ab", 9),)),
    calibration=Calibration(0.5, 0.1),
)
TEXT = """finding,leak,flu,copd
prior,,0.1,0.05
fever,0.021,0.9,0.1

[levels]
finding,level,disease,probability
fever,mild,,0.02
fever,high,,0.001
fever,mild,flu,0.3
fever,high,flu,0.6
fever,mild,copd,0.1

[factors]
factor,answer,below
smoker

[odds]
factor,answer,disease,odds
smoker,yes,copd,4
"""


@pytest.mark.parametrize("name", ["a.csv", "a.tsv", "a.xlsx"])
def test_a_table_keeps_everything_but_the_names_of_the_network(name):
    assert read(write_network(WHOLE, name), name) == WHOLE
    assert losses(WHOLE, name) == []


@pytest.mark.parametrize(("seed", "n_diseases"), [(0, 2), (1, 5), (2, 5), (3, 70), (4, 70)])
def test_random_levels_and_factors_come_back_to_the_last_digit(seed, n_diseases):
    network = random_graded(seed, n_diseases)[0]
    assert read(write_network(network, "a.csv"), "a.csv") == network


def test_a_caveat_is_the_first_thing_that_a_reader_sees():
    assert write_network(WHOLE, "a.csv").decode("utf-8-sig").startswith('"Note: Model-written')


def test_a_plain_network_has_no_sections_and_says_what_that_loses():
    plain = replace(WINTER, provenance=Provenance(unlisted_absent=True))
    assert write_network(plain, "a.csv") == write_network(WINTER, "a.csv")
    assert losses(plain, "a.csv") == ["that unlisted findings count as absent"]


def test_typed_sections_give_the_reference_answers():
    answer = exact(read(TEXT.encode(), "a.csv"), Evidence(["fever=mild"])).probabilities
    assert answer.tolist() == pytest.approx([0.57423783, 0.13041371])


def test_a_link_that_was_changed_in_the_table_scales_its_levels_and_says_so():
    with pytest.warns(UserWarning, match="scaled"):
        network = read(TEXT.replace("0.9,", "0.45,").encode(), "a.csv")
    assert network.levels["fever"].links["flu"] == pytest.approx((0.15, 0.3))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("flu,0.6", "flu,0.8", "sum to 1.1"),
        ("fever,high,flu", "fevers,high,flu", "Row 10: 'fevers' is no finding"),
        ("0.9,0.1", "0.9,", "'copd' has no link"),
        ("copd,4", "copd,-4", "Row 19: the odds are '-4'"),
        ("smoker,yes", "smoker,often", "use 'yes', 'no'"),
        ("smoker,yes,copd", "smoker,yes,cold", "'cold' is no disease"),
        ("smoker\n", "smoker,,3\n", "A factor has no 'below'"),
        ("answer,below", "reply", "Row 14: the header of"),
        ("[odds]", "[factors]", "comes twice"),
    ],
)
def test_a_fault_in_a_section_names_its_cause_and_place(old, new, cause):
    with pytest.raises(Bn2oError, match=cause):
        read(TEXT.replace(old, new).encode(), "a.csv")
