"""An annex as an A4 document, by WeasyPrint, from the same rendered chapters as the site."""
