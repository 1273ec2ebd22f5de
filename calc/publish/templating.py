"""The HTML templates in calc/publish/templates."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


def render(template: str, /, **context: object) -> Markup:
    """Fill in a template. All but `Markup` is escaped, and a name that is not given is an error."""
    return Markup(_environment().get_template(template).render(context).strip())
