"""HTML templates. Each package keeps its own in a folder `templates`."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup, escape

from calc.language import Language
from calc.publish.content.compiled import COMPILED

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
        bytecode_cache=COMPILED,
    )


@cache
def _template(name: str) -> Template:
    template = _environment().get_template(name)
    template.globals = dict(template.globals)  # a chain of them is copied slowly, for every figure shown
    return template


def render(template: str, language: Language, /, **context: object) -> Markup:
    """Fill in a template. All but `Markup` is escaped, and a name that is not given is an error.

    It takes its words from the catalogue with `say("topic.key", name=...)`.
    """

    def say(key: str, /, **values: object) -> Markup:
        return Markup(language.phrase(key, values.get("count"))).format(**values)

    def listed(items: Iterable[str]) -> Markup:
        return Markup(language.listed(str(escape(item)) for item in items))

    page = _template(template).render(context, language=language, say=say, listed=listed)
    return Markup(page.strip())
