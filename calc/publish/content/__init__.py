"""From Markdown and a case to rendered chapters, which every output takes as they are."""
