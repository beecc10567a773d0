"""What every workbook is built from: styles, pages, inputs, tables and charts, in both languages."""

from xlnlm.sheets.kit.book import Book, Formula, Page
from xlnlm.sheets.kit.charts import Series, Span, xy_chart
from xlnlm.sheets.kit.form import Between, Field, Form
from xlnlm.sheets.kit.tables import Column, Step, Table
from xlnlm.sheets.kit.template import Template

__all__ = [
    "Between",
    "Book",
    "Column",
    "Field",
    "Form",
    "Formula",
    "Page",
    "Series",
    "Span",
    "Step",
    "Table",
    "Template",
    "xy_chart",
]
