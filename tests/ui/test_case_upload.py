import pytest
from streamlit.testing.v1 import AppTest

from bn2o_core import Evidence
from bn2o_core.formats import HoldsPatients
from tests.formats.winter import INPUTS, examined

TABLES = INPUTS / "tables"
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
    assert not app.error and app.markdown[0].value.startswith("**A network learned from 9")
    network = press(app, "Open the learned network").network
    assert (network.name, network.diseases) == ("clinic", ("Malaria", "Croup"))


def test_a_learned_network_opens_on_one_of_its_patients():
    visit = press(uploaded(clinic=CLINIC), "Open the learned network")
    assert visit.evidence.present and visit.case.diagnoses == ("Malaria",)
    assert not visit.notices


def test_unlisted_findings_can_be_made_absent():
    app = uploaded(clinic=CLINIC + b"no,,Croup\n" * 30)
    assert app.radio[0].value is False
    app.radio[0].set_value(True).run()
    network = press(app, "Open the learned network").network
    assert network.links[1, 1] < 0.2  # Only 3 of the 33 with croup are known to cough.


def test_a_list_of_hpo_terms_is_offered_the_rare_diseases():
    app = uploaded(terms=b"HP:0001166\nHP:0001083\n")
    assert "Read with Rare diseases (HPO)" in [button.label for button in app.button]


def widget(widgets, label):
    return next(found for found in widgets if found.label == label)


def test_codes_are_asked_about_and_one_answer_serves_their_like():
    app = uploaded(coded=(TABLES / "coded_1_2.csv").read_bytes())
    assert not app.error and widget(app.button, "Open the learned network").disabled
    widget(app.multiselect, "Values of SNORING that mean present").set_value(["2"]).run()
    press(app, "Do the same for 2 other columns with these values")
    network = press(app, "Open the learned network").network
    assert network.findings == ("SNORING", "DROWSY", "HEADACHE")
    assert network.links[0, 0] > 0.5


def test_a_role_can_be_changed_and_a_disease_named():
    app = uploaded(one=(TABLES / "one_disease.csv").read_bytes())
    widget(app.selectbox, "Role of blur").set_value("factor").run()
    widget(app.text_input, "Disease that class is about").set_value("Gout").run()
    network = press(app, "Open the learned network").network
    assert (network.diseases, [factor.id for factor in network.factors]) == (("Gout",), ["blur"])


@pytest.mark.parametrize("name", sorted({p.name for p in TABLES.iterdir()} - {"net.csv"}))
def test_each_awkward_table_is_recognised_as_patients(name):
    with pytest.raises(HoldsPatients):
        examined((TABLES / name).read_bytes(), name)


def tabs_script():
    import streamlit as st

    from bn2o_core.ui.network import check_tab, fit_tab

    (fit_tab if st.session_state.get("fits") else check_tab).show()


def after_learning(name, fits=False):
    visit = press(uploaded(table=(TABLES / name).read_bytes()), "Open the learned network")
    app = AppTest.from_function(tabs_script, default_timeout=60)
    app.session_state["visit"], app.session_state["fits"] = visit, fits
    assert not app.run().exception
    return app


def test_check_reuses_the_table_leads_with_the_fair_score_and_shows_the_confusion():
    app = after_learning("few_absences.csv")
    assert "these very patients" in app.warning[0].value
    assert any("held-out score" in text.value and "91" in text.value for text in app.markdown)
    cells = app.table[1].value.to_numpy().ravel()
    assert sum(int(cell.strip("*")) for cell in cells if cell != "·") == 45


def test_check_scores_one_disease_by_its_auc():
    app = after_learning("sex_as_diagnosis.csv")
    assert app.table[0].value.iloc[0, 0].startswith("1.00")
    assert app.table[1].value.to_numpy().tolist() == [["4", "0"], ["0", "4"]]
    assert any("ROC curve" in text.value for text in app.markdown)


def test_fit_does_not_call_the_learned_patients_unseen():
    app = after_learning("few_absences.csv", fits=True)
    press(app, "Fit")
    said = " ".join(text.value for text in app.markdown)
    assert "had seen before" in said and "did not see" not in said
