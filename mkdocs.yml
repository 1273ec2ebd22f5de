# The navigation follows the folders in docs, so a new chapter needs no line here.
site_name: Bijlage
site_description: WACC- en x-factorbijlagen, met elke formule naast haar berekende tabel
copyright: Reconstructies, berekend met Bijlage. Dit is geen publicatie van de ACM.

theme:
  name: material
  language: nl
  font: false  # Material would load them from another host; ours come from packages
  icon:
    logo: material/function-variant
  features:
    - navigation.footer
    - navigation.indexes
    - navigation.prune
    - search.highlight
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Donker thema}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Licht thema}

extra:
  generator: false

plugins:
  - search:
      lang: en  # the Dutch stemmer finds less than matching on prefixes does
      pipeline: [trimmer]
  - macros

# In place of '- bijlage' under plugins, so that MkDocs can build a checkout that is not installed.
hooks:
  - scripts/mkdocs_hook.py
