"""Runs one macro call of a chapter, and says what is wrong with it in the author's terms."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

from jinja2 import Environment, StrictUndefined, TemplateError, nodes
from jinja2.parser import Parser
from markupsafe import escape

from calc.errors import BijlageError, nearest
from calc.publish.content.chapters import arguments
from calc.publish.content.macros import MACROS
from calc.publish.content.page import Page

_page: ContextVar[Page] = ContextVar("page")


@cache
def macros() -> dict[str, Callable[..., str]]:
    """Every macro as a chapter calls it: without its first argument, the page."""
    return {macro.__name__: _on_current_page(macro) for macro in MACROS}


def plain_environment() -> Environment:
    """The Jinja environment for rendering without MkDocs, whose macros plugin otherwise provides it."""
    environment = Environment(undefined=StrictUndefined)
    environment.globals.update(macros())
    return environment


def parse(expression: str, environment: Environment) -> nodes.Call:
    try:
        parser = Parser(environment, expression, state="variable")
        call = parser.parse_expression()
        finished = parser.stream.eos
    except (TemplateError, RecursionError) as error:
        curly = any(quote in expression for quote in "\u201c\u201d\u201e\u2018\u2019")
        hint = '; it takes straight quotes, as in value("wacc")' if curly else ""
        raise BijlageError(f"cannot read this macro call: {str(error).splitlines()[0]}{hint}") from None
    if not finished or not isinstance(call, nodes.Call) or not isinstance(call.node, nodes.Name):
        raise BijlageError('between {{ and }} goes one macro call, such as value("wacc")')
    for name in call.find_all(nodes.Name):
        if name.name not in macros():
            if any(name is c.node for c in (call, *call.find_all(nodes.Call))):
                raise BijlageError(f"unknown macro '{name.name}'{nearest(name.name, macros())}")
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
            try:
                escaping = environment.overlay(autoescape=True)  # so that text ~ value() stays HTML
                return str(escape(escaping.compile_expression(expression, undefined_to_none=False)()))
            except (TemplateError, ArithmeticError, TypeError) as error:
                raise BijlageError(f"cannot work out this macro call: {error}") from None
        macro = environment.globals[call.node.name]
        assert callable(macro)
        return str(escape(macro(*args, **kwargs)))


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
        return macro(_page.get(), *args, **kwargs)

    call.__name__, call.__doc__ = macro.__name__, macro.__doc__
    return call
