"""Runs one macro call of a chapter, and says what is wrong with it in the author's terms."""

from __future__ import annotations

import inspect
import re
import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from pathlib import Path

from jinja2 import Environment, StrictUndefined, TemplateError, nodes
from jinja2.parser import Parser
from markupsafe import escape

from calc.errors import BijlageError, Place, nearest
from calc.publish.content.chapters import arguments
from calc.publish.content.macros import MACROS
from calc.publish.content.macros.confidential import as_published
from calc.publish.content.page import Page

_page: ContextVar[Page] = ContextVar("page")
_in_markdown: ContextVar[bool] = ContextVar("in_markdown", default=False)
_JINJA = Environment()  # for the names and filters that are nobody's own


@cache
def macros() -> dict[str, Callable[..., str]]:
    """Every macro as a chapter calls it: without its first argument, the page."""
    return {macro.__name__: _on_current_page(macro) for macro in MACROS}


def plain_environment() -> Environment:
    """The Jinja environment for rendering without MkDocs, whose macros plugin otherwise provides it."""
    environment = Environment(undefined=StrictUndefined)
    environment.globals.update(macros())
    return environment


def left_in(text: str) -> str | None:
    """The start of a call of one of our macros in a text where none is run."""
    found = re.search(rf"\{{\{{\s*(?:{'|'.join(macros())})\(", text)
    return found[0] if found else None


def own_markdown(expression: str, environment: Environment, page: Page) -> str | None:
    """What a project's own macro, filter or variable gives, or None if this is no use of one.

    That is Markdown, as mkdocs-macros-plugin has it. Our macros give stand-ins meanwhile, which carry their
    HTML through it.
    """
    if expression.partition("(")[0] in macros() and "|" not in expression:  # spares most calls a second parse
        return None
    try:
        tree, finished = _parsed(expression)
    except (TemplateError, RecursionError):
        return None
    if not finished or (isinstance(tree, nodes.Call) and getattr(tree.node, "name", "") in macros()):
        return None
    own = _variables(environment, page).keys() | environment.globals.keys() - _JINJA.globals.keys()
    own_filters = environment.filters.keys() - _JINJA.filters.keys()
    if not any(
        (isinstance(node, nodes.Name) and node.name in own - macros().keys())
        or (isinstance(node, nodes.Filter) and node.name in own_filters)
        for node in (tree, *tree.find_all((nodes.Name, nodes.Filter)))
    ):
        return None
    token = _in_markdown.set(True)
    try:
        with _rendering(page):
            return str(_evaluated(expression, environment, page))
    finally:
        _in_markdown.reset(token)


def fault_in_own_code(error: Exception, root: Path, otherwise: Place) -> BijlageError:
    """An exception of a project's macro, hook or plugin, at the last line of the project that it passed."""
    lines = [(Path(frame.filename), frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError) and error.filename:
        lines.append((Path(error.filename), error.lineno))
    ours = Path(__file__).parents[3]
    places = [
        Place(file, line)
        for file, line in lines
        if file.is_relative_to(root) and not file.is_relative_to(ours) and "site-packages" not in file.parts
    ]
    return BijlageError(f"{type(error).__name__}: {error}", places[-1] if places else otherwise)


@lru_cache(maxsize=4096)  # a preview reads the same calls after every change
def _parsed(expression: str) -> tuple[nodes.Expr, bool]:
    """The tree, and whether that took all of the text."""
    parser = Parser(_JINJA, expression, state="variable")
    return parser.parse_expression(), parser.stream.eos


def parse(expression: str, environment: Environment) -> nodes.Call:
    try:
        call, finished = _parsed(expression)
    except (TemplateError, RecursionError) as error:
        curly = any(quote in expression for quote in "\u201c\u201d\u201e\u2018\u2019")
        hint = '; it takes straight quotes, as in value("wacc")' if curly else ""
        raise BijlageError(f"cannot read this macro call: {str(error).splitlines()[0]}{hint}") from None
    if not finished or not isinstance(call, nodes.Call) or not isinstance(call.node, nodes.Name):
        raise BijlageError('between {{ and }} goes one macro call, such as value("wacc")')
    known = environment.globals.keys() - _JINJA.globals.keys()
    for name in call.find_all(nodes.Name):
        if name.name not in known and name.name not in _variables(environment, None):
            if any(name is c.node for c in (call, *call.find_all(nodes.Call))):
                raise BijlageError(f"unknown macro '{name.name}'{nearest(name.name, sorted(known))}")
            raise BijlageError(f"put {name.name} in quotes")
    keys = [keyword.key for keyword in call.kwargs]
    if twice := [key for key in keys if keys.count(key) > 1]:
        raise BijlageError(f"the argument '{twice[0]}' is given twice")
    return call


def run(call: nodes.Call, expression: str, environment: Environment, page: Page) -> str:
    """The HTML of a parsed call."""
    assert isinstance(call.node, nodes.Name)
    with _rendering(page):
        try:
            # Compiling costs more than most macros do, so a call on literals goes straight to its macro.
            context = nodes.EvalContext(environment)
            if call.dyn_args or call.dyn_kwargs:
                raise nodes.Impossible
            args = [argument.as_const(context) for argument in call.args]
            kwargs = dict(keyword.as_const(context) for keyword in call.kwargs)
        except nodes.Impossible:
            escaping = environment.overlay(autoescape=True)  # so that text ~ value() stays HTML
            return str(escape(_evaluated(expression, escaping, page)))
        macro = environment.globals[call.node.name]
        assert callable(macro)
        return str(escape(macro(*args, **kwargs)))


def _variables(environment: Environment, page: Page | None) -> Mapping[str, object]:
    """Those of the macros plugin, which `Theme` turns to this page."""
    found: Mapping[str, object] = getattr(environment, "variables_on", lambda page: {})(page)
    return {name: value for name, value in found.items() if name not in macros()}


def _evaluated(expression: str, environment: Environment, page: Page) -> object:
    try:
        compiled = environment.compile_expression(expression, undefined_to_none=False)
        result = compiled(_variables(environment, page))
        if result is None or callable(result):
            str(result)  # an undefined name says so itself
            raise BijlageError("this gives no text; a macro is called with brackets, and returns its text")
        return result
    except BijlageError:
        raise
    except Exception as error:
        (fault,) = fault_in_own_code(error, page.project.root, page.place).problems
        where = "" if fault.place == page.place else f" ({type(error).__name__} at {fault.place})"
        raise BijlageError(f"cannot work out this macro call: {error}{where}") from None


@contextmanager
def _rendering(page: Page) -> Iterator[None]:
    token = _page.set(page)
    try:
        yield
    finally:
        _page.reset(token)


def _on_current_page(macro: Callable[..., str]) -> Callable[..., str]:
    whole = inspect.signature(macro)
    signature = whole.replace(parameters=list(whole.parameters.values())[1:])

    def call(*args: object, **kwargs: object) -> str:
        arguments.check(macro, signature, args, kwargs)
        page = _page.get(None)
        if page is None:
            raise BijlageError(f"{macro.__name__}() can only be called while a chapter's macro runs")
        html = as_published(macro, page, args, kwargs, titled="title" in signature.parameters)
        return page.stand_ins.hold(escape(html).strip(), page.place) if _in_markdown.get() else html

    call.__name__, call.__doc__ = macro.__name__, macro.__doc__
    return call
