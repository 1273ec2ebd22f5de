page_number: pagina {page} van {pages}
chart_continued: Vervolg van de figuur.
continued: "{title} (vervolg)"
attachment: Het rekenmodel van deze bijlage, met werkende formules
long_note: Deze noot staat aan het eind van het hoofdstuk, op pagina
contents: Inhoud
