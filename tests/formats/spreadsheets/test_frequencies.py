import pytest

from bn2o_core.formats.spreadsheets.frequencies import frequency
from tests.formats.winter import examined, links_of, text_of


def test_frequency_words_become_the_middles_of_their_ranges_as_told():
    network, told = examined(text_of("networks/frequency_words.csv"))
    assert sorted(links_of(network).values()) == [0.17, 0.545, 0.895, 1]
    assert "the middle of that range" in told


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("very frequent", 0.895),
        ("Very rare (<4-1%)", 0.025),
        ("Frequent (40 - 60 %)", 0.5),
        ("30%–50%", 0.4),
        ("Frequent (in men)", None),
        ("90-120%", None),
        ("<5%", None),
        ("often", None),
    ],
)
def test_only_a_defined_word_or_a_range_is_a_frequency(cell, expected):
    assert frequency(cell) == expected
