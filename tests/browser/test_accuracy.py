from tests.browser.driver import settle, visit
from tests.browser.opening import go_to, network_button


def test_figure_2_is_two_clicks_away_and_its_worst_query_opens(page, address):
    visit(page, f"{address}/?network=generated&diseases=3&findings=3&present=f1")
    go_to(page, "Accuracy")
    own = network_button(page).inner_text()
    page.get_by_text("Paper's Figures 1 to 3").click()
    page.get_by_role("heading", name="Figure 2: aggregation").wait_for()
    page.get_by_text("all 262,144 sets of present findings").wait_for()
    button = page.get_by_role("button", name="Open aggregation's worst query")
    button.wait_for()
    assert network_button(page).inner_text() == own and "present=f1" in page.url
    button.click()
    page.wait_for_url(lambda url: "beta_18x18" in url and "accuracy" not in url)
    settle(page)
    assert "d_max=3" in page.url
    assert page.get_by_text("0.087").count()


def test_a_long_search_is_drawn_as_it_goes_and_can_be_stopped(page, address):
    visit(page, f"{address}/accuracy?network=generated&diseases=3&findings=3")
    page.get_by_text("Paper's Table 1").click()
    page.get_by_text("Each dot is one network").wait_for()
    page.get_by_role("button", name="Stop", exact=True).click()
    page.get_by_role("button", name="Start again").wait_for()
    assert not page.get_by_role("heading", name="Table 1").count()
