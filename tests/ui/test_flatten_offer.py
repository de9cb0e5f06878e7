from streamlit.testing.v1 import AppTest

from bn2o_core import flatten
from bn2o_core.flattening import with_examples
from bn2o_core.ui.opening import flatten_offer
from tests.formats.winter import INPUTS

LAYERS = INPUTS / "networks" / "three_layers_three_states.bif"


def box_script():
    from bn2o_core.ui.opening import upload
    from bn2o_core.ui.session import current_visit

    current_visit()
    upload.show()


def offered():
    app = AppTest.from_function(box_script, default_timeout=60).run()
    app.file_uploader[0].set_value([(LAYERS.name, LAYERS.read_bytes(), "text/plain")]).run()
    assert not app.exception
    return app


def button(app, label):
    return next(button for button in app.button if button.label == label)


def give_role(app, node, role):
    app.selectbox("flatten_node").select(node).run()
    app.segmented_control("flatten_role").set_value(role).run()


def opened(app):
    button(app, "Open flattened").click().run()
    assert not app.exception
    return app.session_state["visit"].network


def test_the_offer_says_how_faithful_it_is_and_opens_what_flatten_gives():
    app = offered()
    assert "How faithful" in app.info[0].value and not app.error
    network = opened(app)
    assert network == with_examples(flatten(LAYERS)) and network.cases


def test_roles_and_normal_states_can_be_corrected():
    app = offered()
    give_role(app, "Damp", "disease")
    app.selectbox("flatten_node").select("Heat").run()
    app.selectbox("flatten_normal:Heat").select("low").run()
    network = opened(app)
    assert network.diseases == ("Damp", "Ague")
    assert network.details.of_finding("Heat").absent_state == "low"


def test_roles_without_a_disease_are_refused_and_can_be_mended():
    app = offered()
    give_role(app, "Ague", "hidden")
    assert "No node is a disease" in app.error[0].value and button(app, "Open flattened").disabled
    give_role(app, "Damp", "disease")
    assert opened(app).diseases == ("Damp",)


def test_a_large_network_waits_to_be_asked(monkeypatch):
    monkeypatch.setattr(flatten_offer, "_MOST_NODES_UNASKED", 2)
    app = offered()
    assert not app.info and button(app, "Open flattened").disabled
    button(app, "Flatten").click().run()
    assert opened(app).provenance.flattened
