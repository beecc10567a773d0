"""A template."""

from xlnlm.sheets.kit import Template

TEMPLATES: tuple[Template, ...] = ()
