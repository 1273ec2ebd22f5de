"""The parts of a Word file, what each refers to, and the zip that holds them."""

from __future__ import annotations

import hashlib
import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from xml.etree.ElementTree import tostring

from calc.publish.outputs.word.ooxml import NAMESPACES, NOT_IN_XML, SCHEMAS, node

OFFICE = "application/vnd.openxmlformats-"
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'


@dataclass(slots=True)
class Package:
    media: dict[str, bytes] = field(default_factory=dict)
    relations: dict[str, dict[tuple[str, str], str]] = field(default_factory=dict)

    def relate(self, part: str, kind: str, target: str) -> str:
        """The id by which `part` refers to `target`."""
        known = self.relations.setdefault(part, {})
        return known.setdefault((kind, target), f"rId{len(known) + 1}")

    def embed(self, part: str, content: bytes, suffix: str) -> str:
        name = f"media/{hashlib.sha256(content).hexdigest()[:16]}.{suffix}"
        self.media[f"word/{name}"] = content
        return self.relate(part, "image", name)

    def zipped(self, parts: Mapping[str, str], properties: str) -> bytes:
        """`parts` are by their kind, such as "document" and "styles". No clock or system leaves a trace."""
        for kind in sorted(parts.keys() - {"document"}):
            self.relate("document", kind, f"{kind}.xml")
        texts = {
            "[Content_Types].xml": _types(parts),
            "_rels/.rels": _relations(
                {("officeDocument", "word/document.xml"): "rId1", ("core", "docProps/core.xml"): "rId2"}
            ),
            "docProps/core.xml": properties,
            **{f"word/{kind}.xml": text for kind, text in parts.items()},
            **{f"word/_rels/{kind}.xml.rels": _relations(known) for kind, known in self.relations.items()},
        }
        files = {name: NOT_IN_XML.sub(" ", DECLARATION + text).encode() for name, text in texts.items()}
        with zipfile.ZipFile(written := io.BytesIO(), "w") as archive:
            for name, content in (files | self.media).items():
                entry = zipfile.ZipInfo(name)
                entry.create_system = 0
                archive.writestr(
                    entry, content, zipfile.ZIP_DEFLATED if name in files else zipfile.ZIP_STORED
                )
        return written.getvalue()


def _relations(known: Mapping[tuple[str, str], str]) -> str:
    root = node("Relationships", xmlns=f"{SCHEMAS}/package/2006/relationships")
    for (kind, target), id in known.items():
        core = f"{SCHEMAS}/package/2006/relationships/metadata/core-properties"
        meaning = core if kind == "core" else f"{NAMESPACES['xmlns:r']}/{kind}"
        mode = {"TargetMode": "External"} if kind == "hyperlink" else {}
        root.append(node("Relationship", Id=id, Type=meaning, Target=target, **mode))
    return tostring(root, encoding="unicode")


def _types(parts: Mapping[str, str]) -> str:
    defaults = {
        "rels": f"{OFFICE}package.relationships+xml",
        "xml": "application/xml",
        "png": "image/png",
        "jpeg": "image/jpeg",
    }
    named = {"/docProps/core.xml": f"{OFFICE}package.core-properties+xml"}
    for kind in parts:
        main = ".main" if kind == "document" else ""
        named[f"/word/{kind}.xml"] = f"{OFFICE}officedocument.wordprocessingml.{kind}{main}+xml"
    root = node(
        "Types",
        *(node("Default", Extension=suffix, ContentType=kind) for suffix, kind in defaults.items()),
        *(node("Override", PartName=name, ContentType=kind) for name, kind in named.items()),
        xmlns=f"{SCHEMAS}/package/2006/content-types",
    )
    return tostring(root, encoding="unicode")
