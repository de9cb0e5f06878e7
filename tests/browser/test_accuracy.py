from tests.browser.driver import visit


def test_a_long_search_is_drawn_as_it_goes_and_can_be_stopped(page, address):
    visit(page, f"{address}/accuracy?network=generated&diseases=3&findings=3")
    page.get_by_text("Paper's Table 1").click()
    page.get_by_text("Each dot is one network").wait_for()
    page.get_by_role("button", name="Stop", exact=True).click()
    page.get_by_role("button", name="Start again").wait_for()
    assert not page.get_by_role("heading", name="Table 1").count()
