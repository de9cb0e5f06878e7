"""What every page has around it: the header, the address and the link to storage."""
