"""The flat slab's workbooks: its input sheet, the reader of a filled one, and the result."""
