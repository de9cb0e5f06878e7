"""One visitor's state, the events that change it and the views of it. It needs no Streamlit."""
