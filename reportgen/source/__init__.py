"""From bytes to a validated document whose every part knows its file and line."""
