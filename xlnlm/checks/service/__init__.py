"""The second group of limit states: cracking, crack width and deflection (SP 63 8.2). A negative M is hogging."""
