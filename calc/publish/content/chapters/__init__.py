"""From Markdown files with macro calls to finished HTML."""
