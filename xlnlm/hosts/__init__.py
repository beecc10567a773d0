"""The spreadsheets that run the worksheet functions. Each has a `setup` module with the same functions."""
