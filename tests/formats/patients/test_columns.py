import json
import os
from dataclasses import replace

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from bn2o_core import Answer, Bn2oError, Case, Evidence, Factor, Network
from bn2o_core.analysis.tuning.learning import learn
from bn2o_core.analysis.tuning.provenance import learned_from
from bn2o_core.formats.patients.cases import read_cases, survey_files
from bn2o_core.formats.patients.writing import fits_phenopacket, patient_json, phenopacket
from bn2o_core.model.columns import Column, Role
from bn2o_core.model.details import Details, FindingDetails
from bn2o_core.model.measures import Measure
from tests.formats.winter import INPUTS
from tests.graded import EXAMPLE, random_graded

SEX = Factor("sex", answers=(Answer("female"), Answer("male")))
HOT = (Measure(("temperature", "temp"), "°C", (38, 39.5)), Measure(("temp",), "°F", (100.4, 103)))
CLINIC = replace(
    EXAMPLE,
    factors=(*EXAMPLE.factors, SEX),
    details=Details(findings={"fever": FindingDetails(measures=HOT)}),
)


def survey(text, *columns, name="a.csv"):
    return survey_files([(name, text.encode())], columns=columns)


def column_of(title, cells):
    """As guessed, beside a plain finding and a diagnosis."""
    rows = [f'{n % 2},"{cell}",{"AB"[n % 2]}' for n, cell in enumerate(cells.split("|") * 2)]
    return survey("\n".join([f"itch,{title},diagnosis", *rows, ""])).columns[1].column


@pytest.mark.parametrize(
    ("title", "cells", "role", "present", "is_asked"),
    [
        ("Pain", "none|severe|Mild", "finding", "Mild severe", False),
        ("Pain", "mild||severe", "finding", "mild severe", True),
        ("Protein", "-|+++|+|++", "finding", "+ ++ +++", False),
        ("Pressure", "Normal|High", "finding", "High", False),
        ("Pressure", "Low|Normal|High", "finding", "High", True),
        ("Rash", "0|1|9", "finding", "1", True),
        ("Rash", "0.0|2.0|1.0", "finding", "1 2", True),
        ("Rash", "-1|1", "finding", "1", True),
        ("Rash", "x||", "finding", "x", True),
        ("Rash", "1|2|3", "ignore", "", True),
        ("Colour", "red|blue", "ignore", "", True),
        ("Weight", "61.5|80|72", "ignore", "", False),
        ("Days ill", "0|1|2", "ignore", "", False),
        ("ConsentGiven", "yes|no", "ignore", "", True),
        ("Hearing loss", "yes|no", "finding", "yes", False),
        ("Smoking", "yes|no", "factor", "yes", False),
        ("Smoking status", "never|former|current", "factor", "", False),
        ("Geschlecht", "M|W", "factor", "", False),
        ("M/F", "F|F", "factor", "", False),
        ("Biopsy result", "positive|negative", "finding", "positive", True),
        ("Gender", "0|1", "factor", "", False),
        ("Age (years)", "3|40", "factor", "", False),
        ("Examination", "pale, thin|thin|pale, hot|hot, thin", "list", "", True),
        ("Result", "Positive|Negative", "outcome", "Positive", True),
    ],
)
def test_a_columns_role_is_guessed_and_a_doubt_is_a_question(title, cells, role, present, is_asked):
    found = column_of(title, cells)
    assert (found.role, " ".join(found.present), bool(found.question)) == (role, present, is_asked)


@pytest.mark.parametrize(
    ("text", "diseases"),
    [
        ("Gout,region,ache,red\n1,N,1,1\n0,N,0,1\n1,S,1,0\n0,S,0,0\n", None),
        ("Diabetes,thirst,blur\n1,1,1\n0,0,1\n", ["Diabetes"]),
        ("ache,red,Gout,consent\n1,1,1,yes\n0,1,0,yes\n", ["Gout"]),
        ("ache,sex,illness\n1,M,Gout\n0,F,Corn\n1,F,Gout\n", ["Gout", "Corn"]),
        ("ache,class\n1,ckd\n0,notckd\n", ["ckd"]),
        ("ache,swab result,red,visit\n1,1,1,A\n0,0,1,A\n1,0,0,B\n", ["swab result"]),
        ("ache,label\n1,1\n0,0\n", ["The disease"]),
    ],
)
def test_the_diagnosis_is_found_or_asked_for(text, diseases):
    found = survey(text)
    assert list(found.diseases) == diseases if diseases else found.questions


def test_a_column_without_a_zero_shares_the_scale_of_its_neighbours():
    found = survey("red,scaly,dx\n1,0,A\n3,1,B\n2,2,A\n1,3,B\n1,0,A\n")
    assert found.levels == {"red": ("1", "2", "3"), "scaly": ("1", "2", "3")}


def test_a_row_of_units_is_no_patient_and_one_stray_semicolon_changes_no_other_list():
    assert len(survey("age,itch,dx\nyears,,\n3,0,A\n4,0,B\n").batch.cases) == 2
    found = survey('signs,dx\n"a, b",A\n"b, c",A\n"a, c",B\n"c, b, a",B\na; b,B\n')
    assert list(found.findings) == ["a", "b", "c"]


def test_a_repeated_number_is_no_name():
    found = survey("bed,symptom,diagnosis\n3,itch,A\n3,ache,B\n4,itch,A\n")
    assert len(found.batch.cases) == 3


def test_choices_overrule_every_guess():
    text = "who,smoker,bmi,pain,diagnosis,truth\n" + "".join(
        f"p{n},{n % 2},{20 + n},{'abc'[n % 3]},X,{'AB'[n % 2]}\n" for n in range(8)
    )
    found = survey(
        text,
        Column("smoker", Role.FINDING),
        Column("bmi", Role.FACTOR),
        Column("pain", present=("c", "b"), graded=True),
        Column("truth", Role.DIAGNOSIS),
    )
    assert found.batch.cases[1] == Case("p1", Evidence(["smoker", "pain=b", "bmi=21"]), ("B",))
    assert found.levels == {"pain": ("c", "b")} and found.factors[0].is_numeric


def evidence_in(text, name="a.csv", network=CLINIC):
    batch = read_cases(text.encode(), name, network)
    found = [(set(case.evidence.present), set(case.evidence.absent)) for case in batch.cases]
    return found, " ".join(batch.problems)


def test_a_table_gives_levels_and_factors():
    found, _ = evidence_in(
        "Gender,Age,Smoker,Fever\nF,34,no,High\nmale,6 months,yes,none\n,,,yes\n"
    )
    assert found == [
        ({"sex=female", "age=34", "fever=high"}, {"smoker"}),
        ({"sex=male", "age=0.5", "smoker"}, {"fever"}),
        ({"fever"}, set()),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "id,Temperature\nA,37\nB,38\nC,39.5\n",
        "id,temp (°F)\nA,98\nB,101\nC,104\n",
        "id,temp\nA,98\nB,101\nC,104\n",
        'id,fever\nA,"36,9"\nB,38.2\nC,40\n',
        "id,fever\nA,0\nB,1\nC,2\n",
        "id,present,absent\nA,,fever\nB,mild fever,\nC,fever=high,\n",
    ],
)
def test_measurements_go_by_the_networks_thresholds_and_grades_by_its_levels(text):
    expected = [(set(), {"fever"}), ({"fever=mild"}, set()), ({"fever=high"}, set())]
    assert evidence_in(text)[0] == expected


def test_what_cannot_be_read_is_told_and_a_factor_never_costs_the_patient():
    found, told = evidence_in("age,temp (K),cough\n34,300,1\n-4,310,1\n50,,1\n")
    assert [present for present, _ in found] == [
        {"age=34", "cough"},
        {"cough"},
        {"age=50", "cough"},
    ]
    assert "'-4'" in told and "knows it only in" in told
    assert "write 'mild', 'high', yes or no" in evidence_in("fever\nyes\nboiling\n")[1]
    assert "both 'mild' and 'high'" in evidence_in("id,present\nA,fever=mild; fever=high\n")[1]


def test_codes_that_the_network_does_not_know_are_refused():
    with pytest.raises(Bn2oError, match="Which of 1 and 2 means yes in 'cough'"):
        evidence_in("cough\n1\n2\n")


def test_rows_of_one_patient_that_disagree_on_the_age_leave_it_unknown():
    found, told = evidence_in("patient,age,finding\nA,30,cough\nA,31,fever\n")
    assert found == [({"cough", "fever"}, set())] and "disagree on 'age'" in told


@pytest.mark.parametrize("seed", range(10))
def test_a_written_patient_comes_back_with_levels_and_factors(seed):
    network, evidence = random_graded(seed)
    content = patient_json(network, Case("A", evidence))
    assert read_cases(content, "a.json", network).cases == [Case("A", evidence)]


@pytest.mark.parametrize("age", ["34", "0", "2.5"])
def test_a_phenopacket_keeps_sex_and_age(age):
    network = Network(
        [0.1],
        [0.1],
        [[0.5]],
        findings=["HP:0001250"],
        factors=[
            SEX,
            Factor("age", answers=(Answer("child", below=18), Answer("adult"))),
            Factor("smoker"),
        ],
    )
    content = phenopacket(network, Case("A", Evidence(["HP:0001250", "sex=male", f"age={age}"])))
    assert json.loads(content)["subject"]["sex"] == "MALE"
    finding, sex, years = read_cases(content, "a.json", network).cases[0].evidence.present
    assert (finding, sex, float(years[4:])) == (
        "HP:0001250",
        "sex=male",
        pytest.approx(float(age), abs=0.002),
    )
    assert not fits_phenopacket(network, Case("A", Evidence(["HP:0001250", "smoker"])))
    plain = replace(network, factors=())
    assert read_cases(content, "a.json", plain).cases[0].evidence == Evidence(["HP:0001250"])


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "a.arff",
            "@attribute 'itch' {no,yes}\n@ATTRIBUTE ache numeric\n"
            "@attribute class {B,A}\n@data\n{0 yes, 2 A}\n% x\nno, 1, 'B'\n",
        ),
        ("a.json", '[{"itch": true, "ache": false, "dx": "A"}, {"itch": 0, "ache": 1, "dx": "B"}]'),
        (
            "a.json",
            '{"x": [{"dx": "A", "symptoms": {"itch": "1", "ache": "0"}}], '
            '"y": [{"dx": "B", "goal": {"slots": {"itch": 0, "ache": 1, "rash": "UNK"}}}]}',
        ),
        (
            "a.yaml",
            "- {dx: A, signs: [{name: itch}, {name: ache, excluded: true}]}\n"
            "- {dx: B, present: [ache], absent: [itch]}\n",
        ),
    ],
)
def test_other_shapes_of_file_give_the_same_patients(name, text):
    cases = survey(text, name=name).batch.cases
    expected = [(Evidence(["itch"], ["ache"]), ("A",)), (Evidence(["ache"], ["itch"]), ("B",))]
    assert [(case.evidence, case.diagnoses) for case in cases] == expected


def test_a_question_mark_in_arff_is_unknown():
    cases = survey((INPUTS / "tables" / "patients.arff").read_text(), name="a.arff").batch.cases
    assert cases[1].evidence == Evidence(["shivers"])


ROLES = [role for role in Role if role not in (Role.LIST, Role.ABSENT, Role.STATUS)]
KINDS = {
    "Rash": ["yes", "no", ""],
    "Pain": ["none", "mild", "severe"],
    "Itch": ["0", "1", "2", "3", "9"],
    "Ache": ["1", "2"],
    "Sex": ["M", "F", "?"],
    "Gender": ["1", "2"],
    "Age": ["3", "40", "71.5", "old", ""],
    "Smoker": ["yes", "no", "former"],
    "Consent": ["yes", "no"],
    "Outcome": ["Positive", "Negative"],
    "Signs": ["pale; thin", "thin", ""],
    "Weight": ["60", "1e999", "75.5", "-0"],
}


@st.composite
def tables(draw):
    titles = draw(st.lists(st.sampled_from(list(KINDS)), min_size=1, max_size=5, unique=True))
    row = st.tuples(*(st.sampled_from(KINDS[title]) for title in titles), st.sampled_from("AB"))
    rows = draw(st.lists(row, min_size=2, max_size=9))
    choices = st.builds(Column, st.sampled_from(titles), st.sampled_from(ROLES))
    lines = [[*titles, "diagnosis"], *rows]
    return "".join(",".join(line) + "\n" for line in lines), draw(st.lists(choices, max_size=1))


@settings(max_examples=int(os.environ.get("BN2O_MUTATIONS", 25)))
@given(tables())
@example(("Rash,Pain,diagnosis\nyes,none,A\n,none,A\n", [Column("Rash", Role.FINDING)]))
def test_a_learned_network_reads_its_own_table_as_it_was_learned(table):
    text, choices = table
    found = survey(text, *choices)
    try:
        network = learn(
            found.batch.cases,
            levels=found.levels,
            factors=found.factors,
            columns=found.worth_remembering,
        ).network
    except Bn2oError as error:
        assert "nothing to learn" in str(error)
        return
    again = read_cases(text.encode(), "a.csv", network)
    assert learned_from(network, again.cases), again.problems
