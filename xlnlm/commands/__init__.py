"""What each command of the terminal does. `xlnlm.cli` reads the command line."""
