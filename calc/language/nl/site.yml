theme:
  default: Donker thema
  slate: Licht thema
pdf_of: PDF van {title}
