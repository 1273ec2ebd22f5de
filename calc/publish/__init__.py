"""From chapters and cases to the site, the PDFs and the workbooks."""
