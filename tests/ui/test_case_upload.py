from streamlit.testing.v1 import AppTest

from bn2o_core import Evidence

CLINIC = b"Fever,Cough,diagnosis\n" + b"yes,no,Malaria\nno,yes,Croup\nyes,,Malaria\n" * 3


def box_script():
    from bn2o_core.ui.opening import upload
    from bn2o_core.ui.session import current_visit

    current_visit()
    upload.show()


def uploaded(**files):
    app = AppTest.from_function(box_script, default_timeout=60).run()
    app.file_uploader[0].set_value([(f"{n}.csv", c, "text/csv") for n, c in files.items()]).run()
    assert not app.exception
    return app


def press(app, label):
    next(button for button in app.button if button.label == label).click().run()
    assert not app.exception
    return app.session_state["visit"]


def test_patients_that_fit_are_added_past_a_bad_file():
    app = uploaded(ward=b"case,Fever,Cough\nA,yes,no\nB,no,\n", bad=b"case,Fevr\nC,yes\n")
    assert "Did you mean" in app.warning[0].value
    assert press(app, "Add 2 patients").evidence == Evidence(["fever"], ["cough"])


def test_patients_with_other_diagnoses_teach_a_network_at_once():
    app = uploaded(clinic=CLINIC)
    assert "lacks most of their diagnoses" in app.caption[0].value
    network = press(app, "Open the learned network").network
    assert (network.name, network.diseases) == ("clinic", ("Malaria", "Croup"))


def test_unlisted_findings_can_be_made_absent():
    app = uploaded(clinic=CLINIC + b"no,,Croup\n" * 30)
    assert app.radio[0].value is False
    app.radio[0].set_value(True).run()
    network = press(app, "Open the learned network").network
    assert network.links[1, 1] < 0.2  # Only 3 of the 33 with croup are known to cough.


def test_a_list_of_hpo_terms_is_offered_the_rare_diseases():
    app = uploaded(terms=b"HP:0001166\nHP:0001083\n")
    assert "Read with Rare diseases (HPO)" in [button.label for button in app.button]
