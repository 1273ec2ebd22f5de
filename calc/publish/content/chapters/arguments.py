"""Holds a macro call against the macro's signature, so that no macro has to distrust its arguments."""

from __future__ import annotations

import inspect
import types
import typing
from collections.abc import Callable, Mapping, Sequence
from functools import cache

from calc.errors import BijlageError, nearest

WORDS = {str: "text in quotes", int: "a whole number", float: "a number", bool: "True or False"}


def check(
    macro: Callable[..., str],
    signature: inspect.Signature,
    args: Sequence[object],
    kwargs: Mapping[str, object],
) -> None:
    name, parameters = macro.__name__, signature.parameters
    if not any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters.values()):
        for key in kwargs:
            if key not in parameters:
                raise BijlageError(f"{name}() has no argument '{key}'{nearest(key, parameters)}")
    try:
        given = signature.bind(*args, **kwargs).arguments
    except TypeError as error:
        raise BijlageError(f"{name}(): {error}") from None
    for key, value in given.items():
        hint, kind = _hints(macro).get(key, object), parameters[key].kind
        if kind is inspect.Parameter.VAR_KEYWORD:
            pairs = list(value.items())
        else:
            pairs = [(key, one) for one in (value if kind is inspect.Parameter.VAR_POSITIONAL else [value])]
        for word, one in pairs:
            if not _fits(one, hint):
                raise BijlageError(f"{name}(): '{word}' must be {_described(hint)}, not {one!r}")


@cache
def _hints(macro: Callable[..., str]) -> dict[str, object]:
    found: dict[str, object] = {}
    for key, hint in inspect.get_annotations(macro).items():
        holder = types.SimpleNamespace(__annotations__={key: hint})
        try:
            found |= typing.get_type_hints(holder, macro.__globals__)
        except NameError:  # imported for the type checker only
            continue
    return found


def _fits(value: object, hint: object) -> bool:
    origin, inner = typing.get_origin(hint), typing.get_args(hint)
    if origin in (types.UnionType, typing.Union):
        return any(_fits(value, option) for option in inner)
    if origin is typing.Literal:
        return value in inner
    if origin in (dict, Mapping):
        return isinstance(value, dict) and all(
            _fits(key, inner[0]) and _fits(item, inner[1]) for key, item in value.items()
        )
    if origin in (list, tuple, Sequence):
        return isinstance(value, list | tuple) and (origin is tuple or all(_fits(v, inner[0]) for v in value))
    if hint in (int, float):
        return type(value) in (int, hint)
    return isinstance(value, hint) if hint in (str, bool, types.NoneType) and isinstance(hint, type) else True


def _described(hint: object) -> str:
    origin, inner = typing.get_origin(hint), typing.get_args(hint)
    if origin in (types.UnionType, typing.Union):
        return " or ".join(_described(option) for option in inner if option is not types.NoneType)
    if origin is typing.Literal:
        return f"one of {', '.join(map(repr, inner))}"
    if origin in (dict, Mapping):
        return f'a mapping such as {{"name": ...}}, each value {_described(inner[1])}'
    if origin in (list, tuple, Sequence):
        return f"a list in square brackets, each item {_described(inner[0])}"
    return WORDS.get(hint, "something else") if isinstance(hint, type) else "something else"
