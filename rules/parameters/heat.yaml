calculated_rise_margin_pct: {value: 20, unit: "%", label: Marge sur un échauffement calculé, authority: interpretation, stricter: higher, reference: {document: efectis, at: section 9.2.1}}
