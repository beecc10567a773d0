"""What every workbook is built from: styles, pages, tables and charts, in both languages."""

from xlnlm.sheets.kit.book import Book, Formula, Page
from xlnlm.sheets.kit.charts import Series, Span, xy_chart

__all__ = ["Book", "Formula", "Page", "Series", "Span", "xy_chart"]
