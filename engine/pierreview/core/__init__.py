"""What every layer shares: errors, units, text files and the bundled data."""
