<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{#- Sizes are in twentieths of a point. #}
{%- macro run(text) %}<w:r><w:t xml:space="preserve">{{ text }}</w:t></w:r>{% endmacro %}
{%- macro paragraph(style, text) %}<w:p><w:pPr><w:pStyle w:val="{{ style }}"/></w:pPr>{{ run(text) }}</w:p>{% endmacro %}
{%- macro mark(kind) %}<w:r><w:fldChar w:fldCharType="{{ kind }}"/></w:r>{% endmacro %}
{%- macro field(code, shown) %}{{ mark("begin") }}<w:r><w:instrText xml:space="preserve"> {{ code }} </w:instrText></w:r>{{ mark("separate") }}{{ run(shown) }}{{ mark("end") }}{% endmacro %}

{#- The properties of a section stand at its end. #}
{%- macro section(width, height, margin, has_title_page=false) %}<w:sectPr><w:footerReference w:type="default" r:id="footer"/>
<w:pgSz w:w="{{ width }}" w:h="{{ height }}"{% if width > height %} w:orient="landscape"{% endif %}/>
<w:pgMar w:top="{{ margin }}" w:right="{{ [margin, 850]|min }}" w:bottom="{{ [margin, 794]|max }}" w:left="{{ 1418 if has_title_page else margin }}" w:header="283" w:footer="340" w:gutter="0"/>
{%- if has_title_page %}<w:titlePg/>{% endif %}</w:sectPr>{% endmacro %}
{%- macro close(properties, is_last) %}{% if is_last %}{{ properties }}{% else %}<w:p><w:pPr>{{ properties }}</w:pPr></w:p>{% endif %}{% endmacro %}

{%- macro heading(entry, starts_page=false) %}
<w:p><w:pPr><w:pStyle w:val="Heading{{ entry.level }}"/>{% if starts_page %}<w:pageBreakBefore/>{% endif %}</w:pPr>
<w:bookmarkStart w:id="{{ entry.mark }}" w:name="section{{ entry.mark }}"/>{{ run(entry.text) }}<w:bookmarkEnd w:id="{{ entry.mark }}"/></w:p>
{%- endmacro %}

{%- macro cell(text, twips, style, class, is_header=false) %}
<w:tc><w:tcPr><w:tcW w:w="{{ twips }}" w:type="dxa"/>{% if class == "marked" %}<w:shd w:val="clear" w:color="auto" w:fill="FBF0B8"/>{% endif %}</w:tcPr>
<w:p><w:pPr><w:pStyle w:val="{{ style }}"/>{% if is_header %}<w:keepNext/><w:jc w:val="center"/>{% elif class == "figure" %}<w:jc w:val="right"/>{% endif %}</w:pPr>{{ run(text) }}</w:p></w:tc>
{%- endmacro %}
{%- macro grid(twips) %}<w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{{ twips|sum }}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>
<w:tblGrid>{% for width in twips %}<w:gridCol w:w="{{ width }}"/>{% endfor %}</w:tblGrid>{% endmacro %}

{%- macro numbered_table(table, number) %}
{%- set style = "SmallCell" if table.columns > 6 else "Cell" %}
<w:p><w:pPr><w:pStyle w:val="TableCaption"/></w:pPr>{{ run(words.table ~ " ") }}{{ field("SEQ Table \\* ARABIC", number) }}{{ run(" – " ~ table.title) }}</w:p>
<w:tbl>{{ grid(table.twips) }}
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{% for header in table.headers %}{{ cell(header.text, table.twips[loop.index0], style, "", true) }}{% endfor %}</w:tr>
{%- for row in table.rows %}
<w:tr><w:trPr><w:cantSplit/></w:trPr>{% for own in row %}{{ cell(own.text, table.twips[loop.index0], style, own.class) }}{% endfor %}</w:tr>
{%- endfor %}</w:tbl>
{{ paragraph("Where", table.more or "") }}
{%- endmacro %}

{%- macro numbered_figure(figure) %}
<w:p><w:pPr><w:pStyle w:val="Figure"/></w:pPr><w:r><w:drawing><wp:inline><wp:extent cx="{{ figure.emu[0] }}" cy="{{ figure.emu[1] }}"/>
<wp:docPr id="{{ figure.number }}" name="{{ words.figure }} {{ figure.number }}" descr="{{ figure.caption }}"/>
<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>
<pic:nvPicPr><pic:cNvPr id="{{ figure.number }}" name="{{ figure.number }}"/><pic:cNvPicPr/></pic:nvPicPr>
<pic:blipFill><a:blip r:embed="figure{{ figure.number }}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="{{ figure.emu[0] }}" cy="{{ figure.emu[1] }}"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>
</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>
{%- if figure.legend %}
<w:p><w:pPr><w:pStyle w:val="Cell"/><w:keepNext/><w:jc w:val="center"/></w:pPr>
{%- for key in figure.legend %}<w:r><w:rPr><w:color w:val="{{ key.colour[1:] }}"/></w:rPr><w:t xml:space="preserve">{{ "- -" if key.dashed else "■" }}&#160;</w:t></w:r>{{ run(key.name ~ "    ") }}{% endfor %}</w:p>
{%- endif %}
<w:p><w:pPr><w:pStyle w:val="Caption"/></w:pPr>{{ run(words.figure ~ " ") }}{{ field("SEQ Figure \\* ARABIC", figure.number) }}{{ run(" – " ~ figure.caption) }}</w:p>
{%- endmacro %}

{%- macro worked_step(step) %}
{%- if step.heading %}{{ paragraph("Part", step.heading) }}{% elif step.heading is not none %}{{ paragraph("Part", words.together) }}{% endif %}
<w:p><w:pPr><w:pStyle w:val="Step"/></w:pPr>{{ run(step.title ~ (", " ~ step.basis if step.basis else "") ~ ":") }}<w:r><w:tab/></w:r>{{ run("(") }}{{ field("SEQ Equation \\* ARABIC", step.number) }}{{ run(")") }}</w:p>
{%- for line in step.lines %}
<w:p><w:pPr><w:pStyle w:val="Equation"/>{% if not loop.last or step.legend or step.remark %}<w:keepNext/>{% endif %}</w:pPr><m:oMathPara><m:oMathParaPr><m:jc m:val="center"/></m:oMathParaPr>{{ line|safe }}</m:oMathPara></w:p>
{%- endfor %}
{%- if step.legend %}
<w:p><w:pPr><w:pStyle w:val="Where"/></w:pPr>{{ run(where ~ " ") }}{% for entry in step.legend %}{{ entry.symbol|safe }}{{ run(" — " ~ entry.meaning ~ ("" if loop.last else "; ")) }}{% endfor %}</w:p>
{%- endif %}
{%- if step.remark %}{{ paragraph("Where", step.remark) }}{% endif %}
{%- endmacro %}

{%- set upright_tables = tables|rejectattr("is_wide")|list %}
{%- set wide_tables = tables|selectattr("is_wide")|list %}
{%- set wide_figures = figures|selectattr("is_wide")|list %}
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
 xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
 xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture">
<w:body>
{{ paragraph("Subtitle", organisation) }}
{{ paragraph("Title", words.title) }}
{{ paragraph("Subtitle", title) }}
{{ paragraph("Subtitle", name) }}
<w:p><w:pPr><w:spacing w:before="2400"/></w:pPr></w:p>
{%- set twips = [1900, 3738, 2000, 2000] %}
<w:tbl>{{ grid(twips) }}
{%- for row in [["", words.name, words.signature, words.date], [words.made, author, "", date], [words.checked, "", "", ""]] %}
<w:tr><w:trPr><w:trHeight w:val="454"/></w:trPr>{% for text in row %}{{ cell(text, twips[loop.index0], "Normal", "") }}{% endfor %}</w:tr>
{%- endfor %}</w:tbl>

{#- LibreOffice fills in references to pages, but not those inside a TOC field. Word fills in both. #}
{{ paragraph("TOCHeading", words.contents) }}
{%- for entry in outline.all %}
<w:p><w:pPr><w:pStyle w:val="TOC{{ entry.level }}"/></w:pPr>
<w:hyperlink w:anchor="section{{ entry.mark }}">{{ run(entry.text) }}<w:r><w:tab/></w:r>{{ field("PAGEREF section" ~ entry.mark ~ " \\h", "–") }}</w:hyperlink></w:p>
{%- endfor %}

{{ heading(outline.inputs, true) }}
{%- for sentence in read %}{{ paragraph("BodyText", sentence) }}{% endfor %}
{%- for table in input_tables %}{{ numbered_table(table, loop.index) }}{% endfor %}

{%- if chapters %}{{ heading(outline.working) }}
{%- for note in working_notes %}{{ paragraph("BodyText", note) }}{% endfor %}
{%- for chapter in chapters %}{{ heading(outline.chapters[loop.index0]) }}{{ paragraph("BodyText", chapter.method) }}
{%- for step in chapter.steps %}{{ worked_step(step) }}{% endfor %}
{%- endfor %}
{%- endif %}

{{ heading(outline.results) }}
{%- for table in upright_tables %}{{ numbered_table(table, input_tables|length + loop.index) }}{% endfor %}
{%- for figure in figures if not figure.is_wide %}{{ numbered_figure(figure) }}{% endfor %}

{{ heading(outline.conclusions) }}
{%- for sentence in answer %}{{ paragraph("BodyText", sentence) }}{% endfor %}
{%- if warnings %}{{ paragraph("Part", headings.warnings) }}{% for warning in warnings %}{{ paragraph("BodyText", warning) }}{% endfor %}{% endif %}

{{ heading(outline.sources) }}
{%- for source in ([words.rules, words.kharkiv, words.rostov] if follows_design_rules else []) + [footer] %}{{ paragraph("BodyText", loop.index ~ ". " ~ source) }}{% endfor %}
{{ close(section(11906, 16838, 1134, true), not wide_tables and not wide_figures) }}

{%- if wide_tables %}{{ heading(outline.wide_tables) }}
{%- for table in wide_tables %}{{ numbered_table(table, input_tables|length + upright_tables|length + loop.index) }}{% endfor %}
{{ close(section(16838, 11906, 567), not wide_figures) }}
{%- endif %}

{%- if wide_figures %}{{ heading(outline.drawings) }}
{%- for figure in wide_figures %}{{ numbered_figure(figure) }}{% endfor %}
{{ section(23811, 16838, 454) }}
{%- endif %}
</w:body>
</w:document>
