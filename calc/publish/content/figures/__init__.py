"""A case's figures as the reader sees them: in the text, in tables and in formula blocks."""
