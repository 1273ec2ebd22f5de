{# Word knows its own styles by these English names, and shows them in the reader's language. Sizes are in
   half points and distances in twips. A reader is unlikely to have the PDF's font, so this is Calibri. #}
{% set accent, muted, warning = document.accent[1:], "545D68", "8A4200" %}
{% macro type(size, colour, bold, italic, font) %}
<w:rPr>
{% if font %}<w:rFonts w:ascii="{{ font }}" w:hAnsi="{{ font }}"/>{% endif %}
{% if bold %}<w:b/>{% endif %}
{% if italic %}<w:i/>{% endif %}
{% if colour %}<w:color w:val="{{ colour }}"/>{% endif %}
{% if size %}<w:sz w:val="{{ size }}"/>{% endif %}
</w:rPr>
{% endmacro %}
{% macro paragraph(id, name, before=0, after=0, size=0, colour="", bold=false, italic=false, font="", keep=false, page=false, rule="", left=0, hanging=0, align="", level=0) %}
<w:style w:type="paragraph" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/><w:basedOn w:val="Normal"/>
{% if level %}<w:next w:val="BodyText"/>{% endif %}
<w:qFormat/><w:pPr>
{% if keep %}<w:keepNext/><w:keepLines/>{% endif %}
{% if page %}<w:pageBreakBefore/>{% endif %}
{% if rule %}<w:pBdr><w:{{ rule }} w:val="single" w:sz="12" w:space="5" w:color="{{ accent }}"/></w:pBdr>{% endif %}
<w:spacing w:before="{{ before }}" w:after="{{ after }}"/>
{% if left %}<w:ind w:left="{{ left }}" w:hanging="{{ hanging }}"/>{% endif %}
{% if align %}<w:jc w:val="{{ align }}"/>{% endif %}
{% if level %}<w:outlineLvl w:val="{{ level - 1 }}"/>{% endif %}
</w:pPr>{{ type(size, colour, bold, italic, font) }}</w:style>
{% endmacro %}
{% macro character(id, name, size=0, colour="", font="") %}
<w:style w:type="character" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/>{{ type(size, colour, false, false, font) }}</w:style>
{% endmacro %}
<w:styles xmlns:w="{{ namespace }}">
<w:docDefaults>
<w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/><w:sz w:val="21"/><w:lang w:val="{{ say("word.locale") }}"/></w:rPr></w:rPrDefault>
<w:pPrDefault><w:pPr><w:spacing w:line="259" w:lineRule="auto"/></w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>
{{ paragraph("BodyText", "Body Text", after=130) }}
{{ paragraph("Title", "Title", 2000, 240, 52, accent, bold=true, rule="top") }}
{{ paragraph("Subtitle", "Subtitle", 0, 900, 28, muted) }}
{{ paragraph("Heading1", "heading 1", 520, 180, 34, accent, bold=true, keep=true, level=1) }}
{{ paragraph("Heading2", "heading 2", 340, 110, 26, accent, bold=true, keep=true, level=2) }}
{{ paragraph("Heading3", "heading 3", 240, 80, 22, bold=true, keep=true, level=3) }}
{% for level in (4, 5, 6) %}
{{ paragraph("Heading" ~ level, "heading " ~ level, 200, 60, italic=true, keep=true, level=level) }}
{% endfor %}
{{ paragraph("TOCHeading", "TOC Heading", 0, 180, 34, accent, bold=true, keep=true, page=true) }}
{{ paragraph("TOC1", "toc 1", before=100, bold=true) }}
{{ paragraph("TOC2", "toc 2", left=280) }}
{{ paragraph("ListParagraph", "List Paragraph", after=80) }}
{{ paragraph("Quote", "Quote", after=130, rule="left") }}
{{ paragraph("Caption", "caption", 240, 80, 20, bold=true, keep=true) }}
{{ paragraph("FootnoteText", "footnote text", after=30, size=16) }}
{{ paragraph("Header", "header", size=18, colour=warning, bold=true, align="center") }}
{{ paragraph("Footer", "footer", size=16, colour=muted, align="right") }}
{{ paragraph("Code", "HTML Preformatted", after=130, size=18, font="Consolas") }}
{{ paragraph("NumberedParagraph", say("word.styles.paragraph"), after=130) }}
{{ paragraph("Sender", say("word.styles.sender"), size=24, colour=accent, bold=true) }}
{{ paragraph("Notice", say("word.styles.notice"), before=240, rule="left") }}
{{ paragraph("FormulaTitle", say("word.styles.formula_title"), 280, 80, 20, bold=true, keep=true, rule="top") }}
{{ paragraph("Equation", say("word.styles.equation"), 40, 80, 20) }}
{{ paragraph("FormulaNote", say("word.styles.formula_note"), 80, 80, 18, muted) }}
{{ paragraph("Legend", say("word.styles.legend"), after=30, size=18, left=560, hanging=280) }}
{{ paragraph("Source", say("word.styles.source"), 80, 220, 16, muted) }}
{{ paragraph("TableText", say("word.styles.table_text"), 20, 20, 18) }}
{{ paragraph("TableHeading", say("word.styles.table_heading"), 20, 20, 18, bold=true) }}
{{ paragraph("Rule", say("word.styles.rule"), after=130, size=8, rule="bottom") }}
{{ character("Hyperlink", "Hyperlink", colour=accent) }}
{{ character("CodeText", "HTML Code", font="Consolas") }}
{{ character("Reference", say("word.styles.reference"), colour=accent) }}
{{ character("Remark", say("word.styles.remark"), 16, muted) }}
{{ character("Warning", say("word.styles.warning"), 16, warning) }}
{{ character("Symbol", say("word.styles.symbol"), font="Cambria") }}
<w:style w:type="character" w:styleId="FootnoteReference"><w:name w:val="footnote reference"/><w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>
<w:style w:type="table" w:styleId="Figures"><w:name w:val="{{ say("word.styles.table") }}"/><w:tblPr>
<w:tblBorders>{% for side in ("bottom", "insideH") %}<w:{{ side }} w:val="single" w:sz="4" w:space="0" w:color="CFD5DC"/>{% endfor %}</w:tblBorders>
<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>
</w:tblPr></w:style>
</w:styles>
