"""The live preview: a loopback server that sets the report again whenever a source is saved."""
