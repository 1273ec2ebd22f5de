theme:
  default: Dark theme
  slate: Light theme
pdf_of: PDF of {title}
