"""Engineering units: their definitions, quantities as people type them, and display units."""
