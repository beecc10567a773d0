"""The template workbooks. One that is listed here is built, shipped, offered by `xlnlm new` and tested."""

from xlnlm.sheets.templates import class_report, diagrams, section, slab, specimens, strength

TEMPLATES = (
    strength.TEMPLATE,
    diagrams.TEMPLATE,
    class_report.TEMPLATE,
    section.TEMPLATE,
    *specimens.TEMPLATES,
    *slab.TEMPLATES,
)
