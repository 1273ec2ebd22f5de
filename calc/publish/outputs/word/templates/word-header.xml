{# What marks every page, the first included: the label of each of the document's notices. #}
<w:hdr xmlns:w="{{ namespace }}" xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office">
<w:p><w:pPr><w:pStyle w:val="Header"/></w:pPr><w:r><w:t>{{ document.notices | join(" · ", "label") }}</w:t></w:r>
{% for notice in (document.notices | selectattr("kind", "in", ("draft", "confidential")) | list)[-1:] %}
{# By this id and type Word knows it for a watermark. #}
<w:r><w:pict>
<v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" path="m0,0l21600,0m0,21600l21600,21600e"><v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>
<v:shape id="PowerPlusWaterMarkObject1" type="#_x0000_t136" fillcolor="#e9ebee" stroked="f" style="position:absolute;margin-left:0;margin-top:0;width:450pt;height:110pt;rotation:315;z-index:-1;mso-position-horizontal:center;mso-position-horizontal-relative:margin;mso-position-vertical:center;mso-position-vertical-relative:margin"><v:textpath style="font-family:Calibri;font-size:1pt" string="{{ notice.label | upper }}"/></v:shape>
</w:pict></w:r>
{% endfor %}
</w:p>
</w:hdr>
