"""Seeded chapters that nest lists, notes, tables, quotations, pictures and math, with every word unique."""

import io
import random
import re
import textwrap
from itertools import product

from PIL import Image

from calc.case.project import Project
from calc.publish.build.publication import render
from tests.support import tiny_project


def picture(width, height, mode="RGB", kind="PNG"):
    Image.new(mode, (width, height), "grey").save(file := io.BytesIO(), kind)
    return file.getvalue()


PICTURES = {"klein.png": picture(60, 30), "breed.png": picture(2000, 300), "hoog.png": picture(300, 3000)}


def document_of(root, text, files=()):
    beside = {f"docs/klein/{name}": content for name, content in (PICTURES | dict(files)).items()}
    project = Project.find(tiny_project(root, {"docs/klein/1.md": text, **beside}))
    return render(project, exports=False).documents[0]


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.supply = ("q" + "".join(letters) for letters in product("bcdghkmnprsvwz", repeat=4))
        self.body, self.in_notes, self.notes = [], [], []

    def chapter(self, blocks):
        text = "\n\n".join(self.block(0, note=False) for _ in range(blocks))
        return "\n\n".join(["# 1 Proef", text, *self.notes])

    def html(self, blocks):
        """What Markdown cannot write. Each @ becomes some words."""
        shapes = [
            '<div style="columns: 2">' + "<p>@</p>" * 4 + "</div>",
            '<div style="display: flex"><p style="flex: 1">@</p><p style="flex: 1">@</p></div>',
            '<p style="float: right; width: 30%">@</p><p>@</p><p style="clear: both">@</p>',
            '<div style="border: 1px solid; padding: 5mm; position: relative">@<p>@</p>@</div>',
            '<div style="break-inside: avoid"><h3>@</h3><ol>'
            + "<li>@<ul><li>@</li></ul></li>" * 3
            + "</ol></div>",
            "<table><caption>@</caption>"
            + "<tr><td>@</td><td><p>@</p><p>@</p></td><td></td></tr>" * 4
            + "</table>",
            '<table style="border-collapse: collapse">'
            + '<tr><td rowspan="2" style="border: 1px solid">@</td><td>@</td></tr><tr><td>@</td></tr>' * 3
            + "</table>",
            "<table><tr><td>@</td><td><table>" + "<tr><td>@</td></tr>" * 5 + "</table></td></tr></table>",
            "<pre>" + "@\n" * 5 + "</pre>",
        ]
        text = "".join(self.random.choice(shapes) for _ in range(blocks))
        return re.sub("@", lambda _: self.words(self.random.choice([1, 5, 20, 50]), False), text)

    def words(self, count, note):
        words = [next(self.supply) for _ in range(count)]
        (self.in_notes if note else self.body).extend(words)
        return " ".join(words)

    def sentence(self, note, sizes=(3, 8, 20, 60)):
        text = self.words(self.random.choice(sizes), note)
        text += self.random.choice(["", "", " $x_i$", r" $\frac{a}{b}$"])
        if self.random.random() < 0.2:
            text += f" *{self.words(1, note)}*"
        if not note and self.random.random() < 0.3:
            label = f"[^{len(self.notes)}]"
            parts = [self.sentence(True, (5, 5, 15, 30, 30, 30, 250))]
            parts += [self.block(2, note=True) for _ in range(self.random.choice([0, 0, 1, 2]))]
            self.notes.append(f"{label}: " + indented("\n\n".join(parts)).lstrip())
            text += label
        return text

    def block(self, depth, note):
        kinds = ["text", "text", "table", "picture", "math"]
        kinds += ["par", "heading", "long"] * (depth == 0) + ["list", "list", "quote", "box"] * (depth < 3)
        kind = self.random.choice(kinds)
        if kind == "table":
            columns, rows = self.random.randint(2, 4), self.random.choice([1, 2, 6])
            sizes = (1, 2, 5, 15) if rows > 1 else (2, 2, 400)
            lines = [["Kop"] * columns, ["---"] * columns]
            lines += [[self.sentence(note, sizes) for _ in range(columns)] for _ in range(rows)]
            return "\n".join(f"| {' | '.join(line)} |" for line in lines)
        if kind == "list":
            marks = self.random.choice([("-", "-"), ("3.", "4."), ("a.", "b.")])
            return "\n\n".join(
                f"{mark} {self.sentence(note)}\n\n{indented(self.block(depth + 1, note))}" for mark in marks
            )
        if kind == "quote":
            return textwrap.indent(f"{self.sentence(note)}\n\n{self.block(depth + 1, note)}", "> ", bool)
        if kind == "box":
            head = self.random.choice(["!!! note", '??? tip "Meer"', '=== "Laag"'])
            return f"{head}\n\n{indented(self.sentence(note))}\n\n{indented(self.block(depth + 1, note))}"
        return {
            "text": lambda: self.sentence(note),
            "long": lambda: " ".join(self.sentence(note) for _ in range(12)),
            "par": lambda: "{{ par() }} " + self.sentence(note),
            "heading": lambda: "#" * self.random.randint(2, 4) + " Kopje",
            "picture": lambda: f"![Beeld]({self.random.choice(list(PICTURES))})",
            "math": lambda: r"$$\sum_{i=1}^{n} \frac{x_i}{n}$$",
        }[kind]()


def mixed_chapter(seed, blocks):
    """Prose, notes, lists, tables, pictures and formula blocks of every height, and its pictures' files."""
    pick, notes, files = random.Random(seed), [], {}

    def prose(most=9):
        text = "De raad weegt hier de belangen van afnemers en beleggers af. " * pick.randint(1, most)
        if pick.random() < 0.2:
            text += f"[^{len(notes)}]"
            notes.append(f"[^{len(notes)}]: {'Zie het besluit van vorig jaar. ' * pick.randint(1, 15)}")
        return text

    def image():
        height = pick.randint(150, 600)
        files[f"{height}.png"] = picture(500, height)
        return f"![Beeld]({height}.png)"

    def table():
        return '{{ caption("Rijen") }}\n\n| Kop |\n|---|\n' + "| rij |\n" * pick.randint(2, 30)

    kinds = [
        *[lambda: "{{ par() }} " + prose()] * 4,
        lambda: f"## Kopje\n\n{prose(2)}",
        lambda: "Dat zijn:\n\n" + "".join(f"- {prose(3)}\n" for _ in range(pick.randint(2, 5))),
        table,
        lambda: '{{ caption("Beeld") }}\n\n' + image(),
        lambda: f"{image()}\n\n{prose()}",
        lambda: f'{{{{ formula("{pick.choice(["cost_of_equity", "market_return"])}") }}}}',
    ]
    text = [pick.choice(kinds)() for _ in range(blocks)]
    return "\n\n".join(["# Proef", prose(), *text, *notes]), files


def indented(text):
    return textwrap.indent(text, "    ")
