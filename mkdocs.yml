# The navigation follows the folders in docs, so a new chapter needs no line here.
site_name: Bijlage
site_description: WACC- en x-factorbijlagen, met elke formule naast haar berekende tabel
copyright: Berekend met Bijlage. De reconstructies zijn geen publicaties van de ACM.

# Bijlage sets the theme up; see docs/manual/mkdocs.md.
theme:
  name: material

plugins:
  - search
  - macros:
      on_error_fail: true  # so that a builder which skips Bijlage, as Zensical does, fails

# In place of '- bijlage' under plugins, so that MkDocs can build a checkout that is not installed.
hooks:
  - scripts/mkdocs_hook.py
