# What a project's mkdocs.yml goes on top of. The first release's mkdocs.yml has the same theme and search,
# and a copy of those counts as no choice of the project's.
site_name: Bijlage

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

search:
  lang: en  # so that Material loads no stemmer; search.js does the matching
  pipeline: [trimmer]
