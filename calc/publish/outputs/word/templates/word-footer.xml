{% macro counted(code) %}</w:t></w:r><w:fldSimple w:instr="{{ code }}"><w:r><w:t>1</w:t></w:r></w:fldSimple><w:r><w:t xml:space="preserve">{% endmacro %}
<w:ftr xmlns:w="{{ namespace }}">
<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr><w:r><w:t xml:space="preserve">{{ document.short_title }} · {{ say("pdf.page_number", page=counted("PAGE"), pages=counted("NUMPAGES")) }}</w:t></w:r></w:p>
</w:ftr>
