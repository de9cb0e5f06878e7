from bn2o_core import flatten, load
from tests.formats.winter import INPUTS

LAYERS = INPUTS / "networks" / "three_layers_three_states.bif"


def test_it_writes_the_network_and_tells_its_roles_and_fidelity(bn2o, tmp_path):
    status, out, err = bn2o("flatten", LAYERS, tmp_path / "out.json", "--seed", 2)
    assert (status, err) == (0, "")
    assert load(tmp_path / "out.json") == flatten(LAYERS, seed=2).network
    assert "Findings: Heat (normal: normal)." in out and "Factors: Damp." in out
    assert "same disease first as the original for 100%" in out


def test_roles_and_normal_states_can_be_given(bn2o, tmp_path):
    options = ["--diseases", "Damp, Ague", "--normal", "Heat=low"]
    status, out, _ = bn2o("flatten", LAYERS, tmp_path / "out.json", *options)
    assert status == 0 and "Heat (normal: low)" in out
    assert load(tmp_path / "out.json").diseases == ("Damp", "Ague")


def test_answers_from_a_flattened_network_say_that_it_is(bn2o, tmp_path):
    bn2o("flatten", LAYERS, tmp_path / "out.json")
    for flags in ([], ["--json"]):
        status, out, _ = bn2o("diagnose", tmp_path / "out.json", "--present", "Heat=high", *flags)
        assert status == 0 and f"Flattened from {LAYERS.name}" in out


def test_a_format_without_factors_says_so(bn2o, tmp_path):
    assert "cannot keep the 1 factor ('Damp')" in bn2o("flatten", LAYERS, tmp_path / "out.xdsl")[2]


def test_a_target_that_cannot_be_written_is_refused_first(bn2o, tmp_path):
    status, _, err = bn2o("flatten", tmp_path / "missing.bif", tmp_path / "out.dne")
    assert status == 1 and "can be read but not written" in err
