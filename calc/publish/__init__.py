"""The site, the PDFs and the workbooks."""
