page_number: page {page} of {pages}
chart_continued: The figure, continued.
attachment: The workbook of this annex, with live formulas
contents: Contents
