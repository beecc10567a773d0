"""All reading and writing of workbooks: reports, templates and users' tables."""
