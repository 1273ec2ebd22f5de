page_number: pagina {page} van {pages}
chart_continued: Vervolg van de figuur.
attachment: Het rekenmodel van deze bijlage, met werkende formules
contents: Inhoud
