"""Usual adult ranges, for a quantity of which the network has no measure. Model-written.

A value outside its range is read as words, such as "low platelet count", which the network may or
may not know. A value that is only just outside says nothing.
"""

from typing import NamedTuple

# Names; the wordings for a low and a high value; then for each unit, the limits.
_TABLE = """
temperature, temp, t, tmax | hypothermia | fever | c 35 38, f 95 100.4
saturation, sat, spo2, sao2, o2 sat | hypoxemia | | % 92 101
pulse, heart rate, hr | bradycardia | tachycardia | /min 50 105
respiratory rate, rr | bradypnea | tachypnea | /min 9 23
blood pressure, bp | hypotension | hypertension | mmhg 90 145
bmi, body mass index | decreased body weight | obesity | kg/m2 17.5 30
hemoglobin, hb, hgb | anemia | polycythemia | g/dl 11 18.5, g/l 110 185
platelet, platelet count, plt | thrombocytopenia | thrombocytosis | /l 140 480, /mm3 140000 480000
wbc, wcc, white cell count | leukopenia | leukocytosis | /l 3.5 12, /mm3 3500 12000
anc, neutrophil count | neutropenia | neutrophilia | /l 1.5 9, /mm3 1500 9000
mcv | microcytosis | macrocytosis | fl 76 102
sodium, na | hyponatremia | hypernatremia | mmol/l 133 148
potassium, k | hypokalemia | hyperkalemia | mmol/l 3.3 5.5
calcium, ca | hypocalcemia | hypercalcemia | mg/dl 8.3 10.8, mmol/l 2.05 2.7
phosphate, phosphorus, phos | hypophosphatemia | hyperphosphatemia | mg/dl 2.3 6.5, mmol/l 0.7 2.1
magnesium, mg | hypomagnesemia | hypermagnesemia | mg/dl 1.5 2.8, mmol/l 0.6 1.2
glucose, blood sugar | hypoglycemia | hyperglycemia | mg/dl 60 200, mmol/l 3.3 11.1
creatinine, cr | | increased creatinine | mg/dl 0.3 1.4, umol/l 26 125
bun | | increased blood urea nitrogen | mg/dl 4 25
alt, ast | | elevated transaminases | u/l 3 70
alp, alkaline phosphatase | low alkaline phosphatase | high alkaline phosphatase | u/l 25 450
bilirubin, bili | | hyperbilirubinemia | mg/dl 0.1 1.6, umol/l 2 27
albumin | hypoalbuminemia | | g/dl 3.2 6, g/l 32 60
ck, cpk, creatine kinase | | elevated creatine kinase | u/l 15 400
lactate | | increased lactate | mmol/l 0.3 2.5
ammonia, nh3 | | hyperammonemia | umol/l 5 80
ferritin | decreased ferritin | increased ferritin | ng/ml 12 450
uric acid, urate | hypouricemia | hyperuricemia | mg/dl 2 7.5, umol/l 120 450
crp | | elevated c reactive protein | mg/l 0.1 15
esr | | elevated erythrocyte sedimentation rate | mm/h 1 30
tsh | decreased tsh | increased tsh | mu/l 0.3 6
ceruloplasmin | decreased ceruloplasmin | | mg/dl 18 60, g/l 0.18 0.6
triglyceride | | hypertriglyceridemia | mg/dl 20 200, mmol/l 0.2 2.3
cholesterol | | hypercholesterolemia | mg/dl 80 240, mmol/l 2 6.2
"""
# Where a value is clear of these, the finding is absent.
SURELY_NORMAL = {
    ("fever", "c"): (35, 37.5),
    ("fever", "f"): (95, 99.5),
    ("hypoxemia", "%"): (95, 101),
}


class Usual(NamedTuple):
    names: list[str]
    when_low: str
    when_high: str
    limits: dict[str, tuple[float, float]]
    """By unit: below the first is low, and from the second on is high."""


def _usual(line: str) -> Usual:
    names, low, high, units = (part.strip() for part in line.split("|"))
    limits = {unit: (float(a), float(b)) for unit, a, b in map(str.split, units.split(","))}
    return Usual(names.split(", "), low, high, limits)


USUAL = [_usual(line) for line in _TABLE.strip().splitlines()]

# From each age in years, a child's usual pulse and rate of breathing over an adult's.
_CHILDHOOD = [(12, 1.0, 1.0), (6, 1.2, 1.3), (3, 1.35, 1.55), (1, 1.5, 1.85), (0, 1.65, 2.5)]
_PULSE, _BREATHING = ("pulse", "heart rate", "hr", "p"), ("rr", "resp")
_PRESSURE = ("bp", "blood pressure", "sbp", "systolic")


def as_for_an_adult(name: str, value: float, years: float | None) -> float:
    """A pulse of 130 is fast in an adult, and usual in a baby."""
    if years is None:
        return value
    pulse, breathing = next(rates[1:] for rates in _CHILDHOOD if years >= rates[0])
    if name in _PULSE or name.startswith("pulse rate"):
        return value / pulse
    if name.startswith(_BREATHING):
        return value / breathing
    return value * pulse**0.6 if name in _PRESSURE else value
