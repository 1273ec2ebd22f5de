<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
<dc:title>{{ document.title }}</dc:title>
<dc:subject>{{ document.subtitle or "" }}</dc:subject>
<dc:creator>{{ document.organisation or "" }}</dc:creator>
<dc:language>{{ say("word.locale") }}</dc:language>
{% if document.date %}<dcterms:created xsi:type="dcterms:W3CDTF">{{ document.date }}T00:00:00Z</dcterms:created>{% endif %}
</cp:coreProperties>
