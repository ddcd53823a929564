{# The first page: the title block and the summary. It is shrunk if it would not fit. #}
{% import "parts.typ" as parts %}
{% set project = review.bridge.project %}
#let field(label, value) = [#soft(label) \ #breakable(value) #v(4pt)]
#grid(columns: (1fr, auto), column-gutter: 12pt, align: horizon,
  [#soft({{ title | upper }}) \ #text(size: 18pt, weight: "bold", top-edge: "ascender", breakable({{ review.bridge.name | truncate(160) }}))],
  {% if logo %}image({{ logo }}, height: 0.6in, width: 1.8in, fit: "contain"){% else %}[]{% endif %})
#breakable({{ review.bridge.description | truncate(400) }})
#table(columns: (2fr, 2fr, 1.2fr), stroke: 0.5pt, rows: (auto, auto),
  field("Project", {{ project.name }}), field("Agency", {{ project.agency }}), field("Structure number", {{ project.structure_number }}),
  field("Prepared by", {{ project.prepared_by }}), field("Checked by", {{ project.checked_by }}), field("Date", {{ project.date }}))
#box(height: 1.25in, width: 100%, image(bytes({{ pages[-1].elevation.svg }}), format: "svg", width: 100%, height: 100%, fit: "contain"))
#heading(numbering: none)[Summary]
#rows((1fr, auto, 2.6fr), (), ("Code", "Verdict", "Checks"),
{% for page in pages %}
  {{ page.label }}, {{ parts.verdict(page.result.verdict) | built }}, {{ page.counts }},
{% endfor %}
)
{% for own in review.audits | default([]) if own.in_order %}
#par[#strong({{ "Audit under " ~ own.result.code ~ ":" }}) #{{ own.summary }}.]
{% endfor %}
{% if review.warnings %}
#block(stroke: 1pt, inset: 6pt, width: 100%)[*#{{ review.warnings | length }} doubtful input(s), listed with the inputs.* #breakable({{ review.warnings[0] | string | truncate(220) }})]
{% endif %}
{% if review.bridge.origin.changes %}#par[*#{{ review.bridge.origin.changes | length }} field(s) are changed from the file,* as listed with the inputs.]{% endif %}

{% set room = 8 // (pages | length) %}
{% for page in pages if room %}
{% set open = grouped(page.open, true) %}
#block(sticky: true, strong({{ ("Failures and open items" if open else "Highest ratios") ~ " under " ~ page.label }}))
{{ parts.check_table(page, (open or grouped(page.computed, true))[:room]) | built }}
{% if open | length > room %}#soft({{ (open | length - room) ~ " more are listed with this code's checks." }}){% endif %}

{% endfor %}
#soft[A ratio is demand over capacity, so above 1 fails. Manual items are *not* checked: they are left to the reviewer.
† rests on a rule that is not verified against the code's text. The engineer who signs this review remains responsible for it.]
