"""What only programs written against earlier releases need."""
