"""HTML templates. Each package keeps its own in a folder `templates`."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

PUBLISH = Path(__file__).parent.parent


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(sorted([*PUBLISH.glob("*/templates"), *PUBLISH.glob("outputs/*/templates")])),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


def render(template: str, /, **context: object) -> Markup:
    """Fill in a template. All but `Markup` is escaped, and a name that is not given is an error."""
    return Markup(_environment().get_template(template).render(context).strip())
