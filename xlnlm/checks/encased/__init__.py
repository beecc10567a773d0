"""Columns with encased steel, by the 2019 guide to SP 266.1325800.2016. Clause numbers are the guide's."""
