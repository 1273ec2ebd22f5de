"""Reads a finished PDF as a screen reader does: by its tags."""

import io
import re
from collections import defaultdict
from dataclasses import dataclass

from pypdf import PdfReader

from calc.publish.outputs.pdf.printing import pdf_bytes


@dataclass
class Node:
    role: str
    entry: dict
    kids: list  # nodes and texts

    def all(self, *roles):
        own = [self] if self.role in roles or not roles else []
        return own + [found for kid in self.nodes for found in kid.all(*roles)]

    @property
    def nodes(self):
        return [kid for kid in self.kids if isinstance(kid, Node)]

    @property
    def text(self):
        return self.without()

    def without(self, *roles):
        parts = (k if isinstance(k, str) else "" if k.role in roles else k.without(*roles) for k in self.kids)
        return " ".join(re.sub("[\u200b\u2060]", "", " ".join(parts)).split())


def read(document):
    return PdfReader(io.BytesIO(pdf_bytes(document)))


def tree(pdf):
    marked = {page.indirect_reference.idnum: _marked(page) for page in pdf.pages}

    def node(entry):
        kids = []
        for kid in (kid.get_object() for kid in entry["/K"]):
            if isinstance(kid, int):
                kids.append(marked[entry.raw_get("/Pg").idnum].pop(kid))
            elif "/MCID" in kid:
                kids.append(marked[kid.raw_get("/Pg").idnum].pop(kid["/MCID"]))
            elif "/S" in kid:
                kids.append(node(kid))
        return Node(entry["/S"][1:], entry, kids)

    top = node(pdf.root_object["/StructTreeRoot"]["/K"][0].get_object())
    assert not any(marked.values()), "content is marked, but is in no tag"
    return top


def _marked(page):
    """The text of each piece of marked content, by the fonts' own tables."""
    letters = {}
    for name, font in page["/Resources"]["/Font"].items():
        pairs = re.findall(r"<(\w{4})> <(\w+)>", font.get_object()["/ToUnicode"].get_data().decode())
        letters[name] = {code: bytes.fromhex(text).decode("utf-16-be", "ignore") for code, text in pairs}
    found, number, font = defaultdict(str), None, None
    steps = r"/MCID (\d+)|(EMC)|(/\w+) [\d.]+ Tf|\[([^\]]*)\] TJ"
    for mark, end, name, shown in re.findall(steps, page.get_contents().get_data().decode("latin-1")):
        number, font = None if end else int(mark) if mark else number, name or font
        if number is not None:
            codes = re.findall(r"\w{4}", "".join(re.findall(r"<(\w*)>", shown)))
            found[number] += "".join(letters[font].get(code, "") for code in codes)
    return found
