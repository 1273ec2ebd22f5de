theme:
  default: Donker thema
  slate: Licht thema
pdf_of: PDF van {title}


to_publication: Naar de publicatie
