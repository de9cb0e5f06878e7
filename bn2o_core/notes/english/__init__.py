"""What the reader knows of clinical English, whatever the network."""
