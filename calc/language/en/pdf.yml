page_number: page {page} of {pages}
chart_continued: The figure, continued.
continued: "{title} (continued)"
attachment: The workbook of this annex, with live formulas
long_note: This note is at the end of the chapter, on page
contents: Contents
