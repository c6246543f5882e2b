"""What is mutated, and the tests that are to notice."""

#: The riskiest first, each with the functions left out because they only word or describe.
MODULES = {
    "exposure.totals": "",
    "exposure.inventory": "",
    "exposure.fuels": "",
    "exposure.buildings": "summarise",
    "exposure.species": "",
    "exposure.groups": "",
    "exposure.targets": "walk_warnings",
    "exposure.view_tables": "_cell cell",
    "exposure.report": "_contributions _own_contributions _side_by_side _summaries _decisions",
    "exposure.screens": "warnings assumptions",
    "exposure.site": "",
    "assessment.facts.envelope": "",
    "assessment.facts.build_up": "",
    "assessment.facts.claims": "",
    "assessment.facts.shelter": "",
    "assessment.facts.sides": "",
    "assessment.facts.site": "_label calculation_blocker",
    "assessment.facts.sources": "",
    "assessment.steps": "",
    "assessment.method": "_doubtful_measures _finding _notice_rules _decisions _figures",
    "assessment.formats": "",
    "rulebook.engine.judge": "grounds _grounds",
    "rulebook.engine.network": "_uses_durable_rules engine_name",
    "rulebook.overlay": "blamed_on cite",
    "rulebook.parser": "unknown",
    "rulebook.book": "_explaining_dates _blamed_file fingerprint applied_packs figure",
    "rulebook.laxity": "",
    "industrial.plugin": "",
    "exposure.analytic": "",
    "exposure.discs": "",
    "exposure.layout": "",
    "exposure.shadows": "",
    "exposure.sightings": "",
}

TESTS = [
    "tests/exposure",
    "tests/industrial",
    "tests/assessment",
    "tests/rulebook",
    "tests/model/test_kinds.py",
]

#: They start processes, write PDFs or take seconds each. Hypothesis tests are left out too.
SLOW_TESTS = [
    "tests/assessment/test_properties.py",
    "tests/exposure/test_contours.py",
    "tests/industrial/test_commands.py",
    "tests/industrial/test_pool_fire.py",
    "tests/industrial/test_profile.py",
    "tests/industrial/test_stored_goods.py",
    "tests/industrial/test_validation.py",
    "tests/industrial/warehouse",
    "tests/rulebook/engine/test_durable_adapter.py",
    "tests/rulebook/engine/test_without_durable_rules.py",
]
