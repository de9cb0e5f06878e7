"""What the server does around Streamlit. It listens only once this has loaded, so keep it light."""
