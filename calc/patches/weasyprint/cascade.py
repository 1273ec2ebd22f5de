"""Gives elements that look the same one style, and a pseudo-element a style only when it is asked for.

WeasyPrint makes six styles for the markers and calls that each element might have. It shares none between
the contents of two elements that have an id, as all our paragraphs, tables and formulas do.
"""

from __future__ import annotations

from collections import defaultdict
from math import inf
from types import SimpleNamespace
from typing import Any
from xml.etree.ElementTree import Element

from weasyprint.css import StyleFor, declaration_precedence, find_style_attributes
from weasyprint.css.validation import preprocess_declarations

Rule = tuple[str, float, Any, Any]  # origin, layer, specificity and declarations
UNTOLD = ("id", "class", "style", "data-", "aria-", "src", "alt")  # attributes that no default depends on

_NO_ELEMENTS = SimpleNamespace(
    etree_element=Element("html"), wrapper_element=SimpleNamespace(iter_subtree=tuple), base_url=None
)


class SharedStyles(StyleFor):  # type: ignore[misc]
    def __init__(self, html: Any, sheets: list[Any], hints: bool, fonts: Any, targets: Any) -> None:
        super().__init__(_NO_ELEMENTS, sheets, hints, fonts, targets)
        self.html = html
        self.rules: dict[Element, dict[str | None, list[Rule]]] = {}
        own: dict[Element, list[Rule]] = defaultdict(list)
        for specificity, element, written, url in find_style_attributes(
            html.etree_element, hints, html.base_url
        ):
            own[element].append(("author", inf, specificity, list(preprocess_declarations(url, written))))
        matched: dict[object, dict[str | None, list[Rule]]] = {}
        shared: dict[object, Any] = {}
        looks: dict[Element | None, int] = {None: 0}
        # The first sheet has a browser's defaults. Those look at an element's kind, and at its ancestors'.
        browser, kinds = sheets[0][0], dict(looks)
        defaults: dict[object, Any] = {}
        for wrapper in html.wrapper_element.iter_subtree():
            element, parent = wrapper.etree_element, wrapper.parent and wrapper.parent.etree_element
            told = tuple((k, k != "href" and v) for k, v in element.items() if not k.startswith(UNTOLD))
            kind = kinds[parent], element if element.tag in ("option", "textarea") else element.tag, told
            if kind not in defaults:
                defaults[kind] = browser.matcher.match(wrapper)
            kinds[element] = id(defaults[kind])
            matches = [defaults[kind], *(sheet.matcher.match(wrapper) for sheet, _, _ in sheets[1:])]
            orders = tuple(tuple([match[1] for match in found]) for found in matches)
            if (rules := matched.get(orders)) is None:
                rules = matched[orders] = _by_pseudo_element(sheets, matches)
            self.rules[element], inline = rules, own.get(element, [])
            visible = [rule for rule in inline if [name for name, *_ in rule[3]] != ["anchor"]]
            look = looks[parent], orders, repr(visible), element.get("style")
            if look not in shared:
                shared[look] = self._compute(element, None, parent, [*visible, *rules.get(None, ())])
            looks[element] = id(style := shared[look])
            if visible != inline:
                style = self._compute(element, None, parent, [*inline, *rules.get(None, ())])
            self._computed_styles[element, None] = style
            if style["anchor"]:
                targets.collect_anchor(style["anchor"])

    def __call__(self, element: Any, pseudo_type: str | None = None) -> Any:
        if pseudo_type and (element, pseudo_type) not in self._computed_styles and element in self.rules:
            if pseudo_type not in self.rules[element]:
                return None
            self._compute(element, pseudo_type, element, self.rules[element][pseudo_type])
        return super().__call__(element, pseudo_type)

    def _compute(
        self, element: Element, pseudo: str | None, parent: Element | None, rules: list[Rule]
    ) -> Any:
        winners: dict[str, tuple[object, Any]] = {}
        for origin, layer, specificity, declarations in rules:
            for name, value, important in declarations:
                weight = declaration_precedence(origin, important), layer, specificity
                if name not in winners or weight >= winners[name][1]:
                    winners[name] = value, weight
        self._cascaded_styles[element, pseudo] = winners
        self.set_computed_styles(element, parent, self.html.etree_element, pseudo, self.html.base_url)
        del self._cascaded_styles[element, pseudo]
        return self._computed_styles[element, pseudo]


def _by_pseudo_element(sheets: list[Any], matches: list[Any]) -> dict[str | None, list[Rule]]:
    rules: dict[str | None, list[Rule]] = {}
    for (sheet, origin, fixed), found in zip(sheets, matches, strict=True):
        for specificity, _, pseudo, (declarations, layer) in found:
            place = inf if layer is None else sheet.layers.index(layer)
            rules.setdefault(pseudo, []).append((origin, place, fixed or specificity, declarations))
    return rules
