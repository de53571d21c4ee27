"""Engineering calculations in YAML, set as reports that a checker can follow by hand."""
