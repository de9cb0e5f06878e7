"""Starts BN2O Explorer: `streamlit run app.py`."""

import streamlit as st
from starlette.middleware import Middleware

from bn2o_core.paths import ROUTER
from bn2o_core.ui.preview_route import ROUTE
from bn2o_core.ui.serving.gate import Gate
from bn2o_core.ui.warm_up import warm_up

app = st.App(ROUTER, lifespan=warm_up, routes=[ROUTE], middleware=[Middleware(Gate)])
