"""Runs the app without a browser, and reads and drives its components."""

import json

from streamlit.testing.v1 import AppTest

from bn2o_core.paths import ROUTER


def start(**query):
    app = AppTest.from_file(ROUTER, default_timeout=120)
    app.query_params.update(query)
    return run(app)


def run(app):
    app = app.run()
    assert not app.exception
    return app


def button(app, label):
    return next(found for found in app.button if found.label == label)


def views(app, name):
    found = [e.proto for e in app.get("bidi_component") if e.proto.component_name == f"bn2o_{name}"]
    return [json.loads(proto.json)["view"] for proto in found]


def view(app, name):
    return views(app, name)[0]


def send(app, key, *events):
    """As the component with this key would."""
    inbox = app.session_state[f"inbox:{key}"]
    outbox = {"sender": "test", "first": inbox.handled, "events": list(events)}
    app.session_state[key] = {"outbox": outbox}
    return run(app)


def switch(setting, on=True):
    return {"type": "switch", "setting": setting, "on": on}


def stops(app):
    """The slider's ready stops, by their value."""
    results = view(app, "results")
    ready = results["stops"]["stops"]
    for feed in views(app, "stop_stream"):
        ready |= feed["stops"]
    return {results["slider"]["positions"][int(at)]["value"]: stop for at, stop in ready.items()}


def readouts(app, value=None):
    """Each method's readout at a stop, by default the current one."""
    results = view(app, "results")
    slider = results["slider"]
    stop = stops(app)[slider["positions"][slider["at"]]["value"] if value is None else value]
    labels = [method["label"] for method in results["chart"]["methods"]]
    return dict(zip(labels, stop["readouts"], strict=True))


def bars(app, value=None):
    """For each method that answers, the probability by disease id."""
    results = view(app, "results")
    ids = [row["id"] for row in results["chart"]["rows"]]
    if results["series"]:
        columns = {results["chart"]["methods"][0]["label"]: results["series"]}
    else:
        columns = {label: readout["series"] for label, readout in readouts(app, value).items()}
    return {
        label: dict(zip(ids, series["values"], strict=True))
        for label, series in columns.items()
        if not isinstance(series, str)
    }
