"""What a patient's sex and age say about each disease."""
