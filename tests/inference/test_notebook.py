import pandas as pd

from bn2o_core import Differential, DMax, Evidence, Network, aggregation, estimate, exact

NETWORK = Network([0.1, 0.6], [0.1], [[0.0, 0.0]], diseases=["flu", "<b>cold"])


def test_a_posterior_shows_escaped_bars_with_the_likeliest_first():
    html = exact(NETWORK, Evidence())._repr_html_()
    assert html.index("&lt;b&gt;cold") < html.index("width:60.0%") < html.index("flu")
    assert "<b>cold" not in html and "by exact inference" in html


def test_no_other_method_passes_for_exact():
    assert "an approximation" in aggregation(NETWORK, Evidence(), DMax(1))._repr_html_()
    html = estimate(NETWORK, Evidence(), seconds=0.01)._repr_html_()
    assert "sampled estimate" in html and "Standard error" in html and "exact" not in html


def test_a_differential_says_what_is_left():
    html = Differential(pd.Series({"flu": 0.75}), 0.0, "differential", 0.0)._repr_html_()
    assert "being the diagnosis" in html and "lacks: 25.0%" in html
