"""Step 5: a finding with levels, and factors that change the priors."""

import pandas as pd
import streamlit as st

from bn2o_core.display import percent
from bn2o_core.inference.exact import exact
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import Answer, Factor
from bn2o_core.model.levels import Levels
from bn2o_core.model.network import Network

_FEVER = Levels(
    ("mild", "high"), (0.02, 0.001), {"cold": (0.3, 0.02), "flu": (0.3, 0.6), "copd": (0.05, 0.0)}
)
_AGES = (
    Answer("young", {"cold": 1.5, "copd": 0.05}, below=40, name="under 40"),
    Answer("older", {"cold": 0.6, "copd": 2.0}, name="40 or over"),
)
CLINIC = Network(
    [0.15, 0.04, 0.04],
    [0.05, sum(_FEVER.leak)],
    [[0.5, 0.8, 0.9], [sum(chances) for chances in _FEVER.links.values()]],
    diseases=["cold", "flu", "copd"],
    findings=["cough", "fever"],
    disease_names=["Cold", "Flu", "COPD"],
    levels={"fever": _FEVER},
    factors=[Factor("age", answers=_AGES), Factor("smoker", {"copd": 4.0}, {"copd": 0.2})],
)
_UNKNOWN = "Not asked"
# For each question, the evidence that each of its answers adds.
QUESTIONS = {
    "Fever": {
        "None": Evidence([], ["fever"]),
        "Mild": Evidence(["fever=mild"]),
        "High": Evidence(["fever=high"]),
    },
    "Age": {"Under 40": Evidence(["age=young"]), "40 or over": Evidence(["age=older"])},
    "Smoker": {"No": Evidence([], ["smoker"]), "Yes": Evidence(["smoker"])},
}


def show() -> None:
    left, right = st.columns(2, gap="large")
    with left.container(gap="xsmall"):
        st.markdown(
            "Yes or no is not always enough. This patient has a **cough**. Change the fever "
            "from mild to high, or make the patient an older smoker with no fever."
        )
        answers = {
            question: st.segmented_control(
                question,
                [_UNKNOWN, *choices],
                default="Mild" if question == "Fever" else _UNKNOWN,
                required=True,
                key=f"lesson_{question.lower()}",
                persist_state="session",
            )
            for question, choices in QUESTIONS.items()
        }
        table = chances_table(answers)
        st.table(table.map(percent), border="horizontal")
        st.markdown(
            f"The likeliest is **{table.iloc[:, -1].idxmax()}**. These are exact probabilities, "
            "and a patient can have more than one disease."
        )
    with right.container(gap="xsmall"):
        _explain()


def chances_table(answers: dict[str, str]) -> pd.DataFrame:
    """Each disease's prior, what the factors make of it, and its posterior."""
    said = [QUESTIONS[question].get(answer, Evidence()) for question, answer in answers.items()]
    evidence = Evidence(
        ["cough", *(entry for one in said for entry in one.present)],
        [entry for one in said for entry in one.absent],
    )
    columns = {
        "Prior": CLINIC.priors,
        "With age and smoking": CLINIC.priors_given(evidence),
        "With the findings too": exact(CLINIC, evidence).probabilities.to_numpy(),
    }
    return pd.DataFrame(columns, CLINIC.disease_names)


def _explain() -> None:
    st.subheader("A finding can have levels")
    st.markdown(
        "Each cause tries to give the fever a **level**, and the highest wins. This is called "
        "**noisy-MAX**. Both a cold and flu give a mild fever, but a high one points to flu."
    )
    chances = pd.DataFrame(
        _FEVER.links.values(), CLINIC.disease_names, ["Mild fever", "High fever"]
    )
    chances.insert(0, "No fever", 1 - chances.sum(axis=1))
    st.table(chances.map("{:.0%}".format), border="horizontal")
    st.subheader("A factor changes the prior")
    smoker = CLINIC.factor_by_id["smoker"]
    st.markdown(
        "No disease causes age or smoking, so they are not findings. They are **factors**, which "
        "multiply a disease's prior odds before any finding is weighed. Here smoking multiplies "
        f"the odds of COPD by {smoker.odds['copd']:g}, and not smoking multiplies them by "
        f"{smoker.odds_if_absent['copd']:g}."
    )
