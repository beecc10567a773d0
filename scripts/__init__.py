"""Tools for working on xlnlm. They are not installed with it."""
