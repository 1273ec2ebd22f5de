"""HTML that an author typed or pasted in a chapter."""

from __future__ import annotations

import re

TAG = re.compile(r"""<(/?)([A-Za-z][\w:-]*)((?:"[^"<]*"|'[^'<]*'|[^<>])*)>""")
ATTRIBUTE = re.compile(r"""([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))""")
HIDDEN = re.compile(r"<!--(?!note:).*?-->|<![^-][^>]*>|<\?[^>]*>|</?o:p>", re.DOTALL)
OFFICE = re.compile(r"""class=["']?(?:Mso|xl\d)|mso-""")
UNCLOSED = re.compile(  # what HTML lets stand without an end tag
    "area|base|br|col|colgroup|dd|dt|embed|hr|img|input|li|link|meta|option|p|source|tbody|td|tfoot|th|thead"
    "|tr|track|wbr|div|span"
)


def tidied(html: str) -> str:
    """Without comments, with `<name>` as the text that it is, and with every table in our own form."""
    html = re.sub(r"(?is)<table\b.*?</table>", _with_header, HIDDEN.sub("", html))
    closed = {name.lower() for name in re.findall(r"</([\w:-]+)", html)}
    tables: list[tuple[bool, bool]] = []  # around this place: whether it gets our form, and is from Office

    def mend(tag: re.Match[str]) -> str:
        end, name, rest = tag[1], tag[2].lower(), tag[3]
        if name not in closed and not UNCLOSED.fullmatch(name) and not rest.endswith("/") and "=" not in rest:
            return f"&lt;{tag[0][1:-1]}&gt;"
        if name == "table" and end:
            return "</table></div>" if tables and tables.pop()[0] else tag[0]
        if name == "table":
            office = OFFICE.search(html, tag.start(), html.find("</table", tag.start())) is not None
            tables.append((office or "class=" not in rest, office))
            opening = f'<div class="scroll"><table class="data words"{"" if office else rest}>'
            return opening if tables[-1][0] else tag[0]
        if end:
            return tag[0]
        if tables and tables[-1][1] and name not in ("a", "img"):  # Office's widths and fonts are not ours
            kept = (
                found for found in ATTRIBUTE.finditer(rest) if found[1] in ("colspan", "rowspan", "align")
            )
            return f"<{name}{''.join(f' {found[0]}' for found in kept)}>"
        if name in ("a", "img"):
            return f"<{name}{ATTRIBUTE.sub(_quoted, rest)}>"
        return tag[0]

    html = TAG.sub(mend, html)
    html = re.sub(r"(?s)<thead>.*?</thead>", lambda head: _column_headers(head[0]), html)
    return html.replace('<th scope="col"></th>', "<td></td>")


def _with_header(table: re.Match[str]) -> str:
    """Word and Excel mark no header. It is their first row, with the rows that its cells reach into."""
    rows = list(re.finditer(r"(?is)<tr\b.*?</tr>", table[0]))
    if len(rows) < 2 or not OFFICE.search(table[0]) or re.search(r"(?i)<th\b|.<table", table[0]):
        return table[0]
    depth = max(map(int, re.findall(r"rowspan=\W?(\d+)", rows[0][0])), default=1)
    start, end = rows[0].start(), rows[min(depth, len(rows)) - 1].end()
    before, head, after = (
        re.sub(r"(?i)</?t(?:head|body)\b[^>]*>", "", part)
        for part in (table[0][:start], table[0][start:end], table[0][end:])
    )
    head = re.sub(r"(?i)(</?t)d\b", r"\1h", head)
    return f"{before}<thead>{head}</thead>{after}"


def _column_headers(head: str) -> str:
    return re.sub(r'<th((?: style="[^"]*")?)>', r'<th scope="col"\1>', head)


def _quoted(attribute: re.Match[str]) -> str:
    """The later steps know double quotes only. Another host's file stays as it is, and gets a warning."""
    value = attribute[3] or attribute[4]
    return attribute[0] if not value or "//" in value or '"' in value else f'{attribute[1]}="{value}"'
