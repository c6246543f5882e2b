{# A QGIS style. Each class is a filter, a legend, a fill, an outline and its width in millimetres. #}
{% macro renderer(classes) %}
<renderer-v2 type="RuleRenderer" symbollevels="0">
<rules key="classes">
{% for filter, legend, _, _, _ in classes %}
<rule key="classe-{{ loop.index0 }}" symbol="{{ loop.index0 }}" filter="{{ filter | e }}" label="{{ legend | sentence | e }}"/>
{% endfor %}
</rules>
<symbols>
{% for _, _, fill, outline, width in classes %}
<symbol name="{{ loop.index0 }}" type="fill" alpha="1">
<layer class="SimpleFill" enabled="1">
<Option type="Map">
<Option name="style" type="QString" value="{{ "solid" if fill else "no" }}"/>
<Option name="color" type="QString" value="{{ fill or outline }}"/>
<Option name="outline_color" type="QString" value="{{ outline }}"/>
<Option name="outline_width" type="QString" value="{{ width }}"/>
<Option name="outline_width_unit" type="QString" value="MM"/>
<Option name="joinstyle" type="QString" value="round"/>
</Option>
</layer>
</symbol>
{% endfor %}
</symbols>
</renderer-v2>
{% endmacro %}
{% macro labels(field, size, colour, up_to_scale) %}
<labeling type="simple">
<settings>
<text-style fieldName="{{ field }}" isExpression="0" fontSize="{{ size }}" fontSizeUnit="Point" fontWeight="75" textColor="{{ colour }}" textOpacity="1">
<text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="#ffffff" bufferOpacity="1"/>
</text-style>
<placement placement="1" priority="{{ size - 2 }}"/>
<rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="1" scaleMax="{{ up_to_scale }}"/>
</settings>
</labeling>
{% endmacro %}
<qgis version="3.22" styleCategories="Symbology|Labeling" labelsEnabled="{{ 0 if layer == "debroussaillement" else 1 }}">
{% if layer == "batiments" %}
{% set classes = namespace(all=[]) %}
{% for label, colour in bands %}
{% set classes.all = classes.all + [("exposition = '" ~ label ~ "'", label, colour, "#1c2326" if loop.last else colour, 0.4)] %}
{% endfor %}
{{ renderer(classes.all) }}
{{ labels("rang", 8, "#1c2326", 3000) }}
{% elif layer == "secteurs" %}
{{ renderer([
  ("secteur <= " ~ close_ups, "les " ~ close_ups ~ " premiers", none, "#1d4f7a", 0.8),
  ("secteur > " ~ close_ups, "les suivants", none, "#8fa9bf", 0.2),
]) }}
{{ labels("secteur", 11, "#1d4f7a", 25000) }}
{% else %}
{{ renderer([
  ("chez_un_tiers = 'non'", "sur sa parcelle", "#667fb069", "#3f6b35", 0.2),
  ("chez_un_tiers = 'oui'", "hors de sa parcelle", "#669b7fc4", "#5b3f8a", 0.2),
]) }}
{% endif %}
</qgis>
