theme:
  default: Dark theme
  slate: Light theme
pdf_of: PDF of {title}


to_publication: To the publication
