"""The confidential names of members, and what stands for them in the public version."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from calc.case.case import Case
from calc.case.disclosure import secrets_of
from calc.formula.formulas import Expression
from calc.formula.indices import Dimension, Key, Member
from calc.formula.model import Model

SHORTEST = 3  # letters of a name that can be told from other words
_SELECTOR = re.compile(r"(\w+)(\s*)\[([^\[\]]*)\]")
_PART = re.compile(r"(\s*(?:(\w*)\s*!?=)?)(.*)", re.DOTALL)

Numbers = Mapping[str, Mapping[str, int]]
"""By dimension, the number under which each member goes."""


def names_in(case: Case) -> set[str]:
    """Those of its confidential members, and of the cases that it takes figures from."""
    own = (
        name
        for dimension in case.model.dimensions.values()
        if dimension.confidential
        for member, about in dimension.members.items()
        for name in (member, about.label)
        if sum(map(str.isalpha, name)) >= SHORTEST
    )
    return set(own).union(*map(names_in, case.lenders.values()))


def pattern_of(names: Iterable[str], flags: int = 0) -> re.Pattern[str]:
    """Finds any of them as whole words, however these are spaced."""
    ordered = sorted(names, key=lambda name: (-len(name), name))
    spaced = (r"[\s_-]+".join(map(re.escape, re.split(r"[\s_-]+", name))) for name in ordered)
    return re.compile(rf"(?<![^\W_])(?:{'|'.join(spaced) or '(?!)'})(?![^\W_])", flags)


def numbered(case: Case, earlier: Numbers) -> Numbers:
    """In an order that follows from public data alone: the case's may be by name or by size.

    A member keeps the number that it has in the `earlier` version, so that like is compared with like.
    """
    model, withheld, found = case.model, secrets_of(case).withheld, {}
    secret = [name for name, dimension in model.dimensions.items() if dimension.confidential]
    for name in secret:
        dimension, kept = model.dimensions[name], earlier.get(name, {})
        hidden = _identifying(dimension, model)
        known: dict[str, list[str]] = {
            member: [repr(pair) for pair in about.attributes.items() if pair[0] not in hidden]
            for member, about in dimension.members.items()
        }
        for cell in model:
            if (members := model.members(cell)).get(name) in known:
                others = [member for d, member in members.items() if d not in secret]
                number = None if cell in withheld else cell.number
                known[members[name]].append(repr((cell.quantity.name, others, number)))
        new = sorted((member for member in known if member not in kept), key=lambda m: sorted(known[m]))
        numbers = {**kept, **{m: n for n, m in enumerate(new, start=max(kept.values(), default=0) + 1)}}
        found[name] = numbers
    return found


def _identifying(dimension: Dimension, model: Model) -> set[str]:
    """The attributes that differ for every member, as a code does, and that no formula selects on."""
    texts = [
        text
        for rule in model.blueprint.rules.values()
        for step in rule.steps
        for text in (
            step.where,
            *step.arguments.values(),
            step.formula.text if isinstance(step.formula, Expression) else "",
        )
    ]
    selected = set(re.findall(r"\w+(?=\s*!?=)|(?<=\.)\w+", " ".join(texts)))
    values: dict[str, list[str]] = {}
    for about in dimension.members.values():
        for attribute, value in about.attributes.items():
            values.setdefault(attribute, []).extend(filter(None, [value]))
    return {name for name, found in values.items() if len(set(found)) == len(found)} - selected


@dataclass(frozen=True)
class Aliases:
    """Puts what a whole case, or a chapter about it, says in the terms of its public version."""

    case: Case
    numbers: Numbers
    hiding: bool = True

    @cached_property
    def _names(self) -> re.Pattern[str]:
        return pattern_of(names_in(self.case) if self.hiding else (), re.IGNORECASE)

    def holds_name(self, text: str) -> bool:
        return self._names.search(text) is not None

    def text(self, text: str) -> str:
        """Running text, without the names."""
        return self._names.sub(self.case.language.say("confidential.mark"), text)

    def member(self, dimension: str, member: str) -> str:
        number = self.numbers.get(dimension, {}).get(member)
        return member if number is None else f"anon-{number}"

    def any_member(self, word: str) -> str:
        """A setting or an attribute, which may name a member. A number is more likely a number."""
        holder = next((name for name, members in self.numbers.items() if word in members), "")
        return word if word.isdecimal() else self.member(holder, word)

    def key(self, per: tuple[str, ...], key: Key) -> Key:
        return tuple(self.member(dimension, member) for dimension, member in zip(per, key, strict=True))

    def selectors(self, text: str) -> str:
        """With other members in each `rate[Noord]` and `supplier[!=Noord]`."""
        return _SELECTOR.sub(self._selector, text) if self.numbers else text

    def _selector(self, found: re.Match[str]) -> str:
        base, inside, model = found[1], found[3], self.case.model
        if base in model.quantities:
            per = model.quantity(base).per
            whole = any(inside in model.dimensions[d].members for d in per)  # a name may hold a comma
            parts = [inside] if whole else inside.split(",")
            parts = [
                self._index(part, per[at : at + 1] if len(parts) == len(per) else per)
                for at, part in enumerate(parts)
            ]
        elif base in model.dimensions:
            parts = [self._condition(part, base) for part in inside.split(",")]
        else:
            return found[0]
        return f"{base}{found[2]}[{','.join(parts)}]"

    def _index(self, part: str, choices: tuple[str, ...]) -> str:
        target, sign, member = part.rpartition("=")
        for dimension in [target.strip()] if sign else choices:
            if member.strip() in self.numbers.get(dimension, ()):
                return target + sign + self.member(dimension, member.strip())
        return part

    def _condition(self, part: str, dimension: str) -> str:
        found = _PART.fullmatch(part)
        assert found is not None
        values = [value.strip() for value in found[3].split("|")]
        if found[2] and found[2] != dimension:
            return found[1] + "|".join(self._attribute(dimension, found[2], value) for value in values)
        folded = {member.casefold(): member for member in self.numbers.get(dimension, ())}
        return found[1] + "|".join(self.member(dimension, folded.get(v.casefold(), v)) for v in values)

    def _attribute(self, dimension: str, attribute: str, value: str) -> str:
        """An attribute of which every value is a confidential member points at those members."""
        members = self.case.model.dimensions[dimension].members.values()
        values = {about.attributes.get(attribute, "") for about in members} - {""}
        holder = next((name for name, known in self.numbers.items() if values <= known.keys()), "")
        return self.member(holder, value) if holder else self.text(value)

    def dimension(self, dimension: Dimension) -> Dimension:
        say, numbers = self.case.language.say, self.numbers.get(dimension.name)
        hidden = _identifying(dimension, self.case.model) if numbers else ()
        members = {}
        for member in sorted(dimension.members, key=numbers.__getitem__) if numbers else dimension.members:
            about = dimension.members[member]
            attributes = dict.fromkeys(sorted(hidden), say("confidential.mark")) | {
                name: self._attribute(dimension.name, name, value)
                for name, value in about.attributes.items()
                if name not in hidden
            }
            label = say("confidential.member", number=numbers[member]) if numbers else about.label
            members[self.member(dimension.name, member)] = Member(label, attributes)
        return replace(dimension, label=self.text(dimension.label), members=members)

    def argument(self, value: object) -> object:
        """An argument of a macro. Its running text is left to the author."""
        if isinstance(value, str):
            return value if (renamed := self.selectors(value)) == value else type(value)(renamed)
        if isinstance(value, list | tuple):
            return type(value)(map(self.argument, value))
        if isinstance(value, Mapping):
            return {self.argument(key): self._entry(key, item) for key, item in value.items()}
        return value

    def _entry(self, key: object, item: object) -> object:
        if isinstance(key, str) and key in self.numbers:
            return self.member(key, str(item))
        if key in self.case.model.blueprint.settings and isinstance(item, str):
            return self.any_member(item)
        return self.argument(item)
