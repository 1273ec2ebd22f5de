"""What the PDF and the Word file both do with a document, once its HTML is parsed."""
