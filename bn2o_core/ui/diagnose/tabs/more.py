"""The last tab: the report, and the views that fewer visitors need."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from bn2o_core.analysis.case.comparison import posterior_table
from bn2o_core.hpo import credit
from bn2o_core.inference.posterior import Differential
from bn2o_core.ui.charts import download_table
from bn2o_core.ui.diagnose.tabs import causes, combinations, downloads
from bn2o_core.visit.answers import Answers
from bn2o_core.visit.subject import Subject


def show(subject: Subject, answers: Answers) -> None:
    approximations = answers.approximations
    views: dict[str, Callable[[], None]] = {
        "Report": partial(downloads.show, subject, approximations),
        "Combinations": partial(combinations.show, subject, approximations.get("abstraction")),
        "Causes": partial(causes.show, subject),
        "Table": partial(_table, subject, answers),
    }
    if isinstance(subject.answer, Differential):  # There a patient has exactly one disease.
        del views["Combinations"], views["Causes"]
    chosen = st.segmented_control(
        "More views",
        list(views),
        default="Report",
        required=True,
        key="more_view",
        label_visibility="collapsed",
    )
    views[chosen if chosen in views else "Report"]()


def _table(subject: Subject, answers: Answers) -> None:
    table = posterior_table(subject.network, answers.posteriors)
    numbers = {name: st.column_config.NumberColumn(format="%.6g") for name in table.columns[2:]}
    order = ["disease", *table.columns[3:], "prior", "id"]
    st.dataframe(table, hide_index=True, column_config=numbers, column_order=order)
    download_table(table, "posteriors.csv", credit(subject.network))
