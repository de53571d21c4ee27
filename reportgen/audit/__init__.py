"""What an auditor needs of a calculation: its record, and the means to question it."""
