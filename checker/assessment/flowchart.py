"""The way that an assessment went through the guide's flowchart (Figure 5-1)."""

from collections.abc import Iterator, Mapping

from checker.french import sentence
from checker.model import vocabulary
from checker.model.project import Project
from checker.model.result import Choice, Status, Step, worst

_ANSWERS: dict[Status, str] = {
    "pass": "Oui",
    "fail": "Non",
    "missing": "Indéterminé : des informations manquent",
    "study": "À faire étudier par un organisme compétent",
    "not_applicable": "Sans objet",
}


def path_taken(
    project: Project, statuses: Mapping[Step, Status], fell_back: bool
) -> Iterator[Choice]:
    def outcome(question: str, *steps: Step) -> Choice:
        return Choice(question=question, answer=_ANSWERS[worst(statuses[step] for step in steps)])

    approach, strategy = project.assessment.approach, project.assessment.strategy
    yield outcome("Le zonage admet-il le bâtiment ?", "zoning")
    yield outcome("Le site est-il défendable ?", "defendability")
    chosen = sentence(vocabulary.label("approach", approach)) if approach else "Non choisie"
    yield Choice(question="Quelle approche ?", answer=chosen)
    if approach not in (None, "descriptive"):
        named = f"Stratégie {strategy} : {vocabulary.label('strategy', strategy)}"
        yield Choice(question="Quelle stratégie ?", answer=named if strategy else "Non choisie")
        sufficient = "Les foyers sont-ils assez éloignés ?"
        if fell_back:
            yield Choice(question=sufficient, answer=_ANSWERS["fail"])
            yield Choice(
                question="Les reculs sont-ils réalisables ?",
                answer="Non : retour à l'approche descriptive",
            )
        else:
            yield outcome("Cette approche s'applique-t-elle au site ?", "approach")
            yield outcome(sufficient, "exposure")
    if approach == "descriptive" or fell_back:
        yield outcome("L'enveloppe a-t-elle les performances prescrites ?", "envelope")
    yield outcome("Les éléments particuliers sont-ils protégés ?", "particular", "embers")
    yield outcome("L'abri est-il étanche aux fumées ?", "toxicity")
    yield outcome("Les combustibles d'usage sont-ils éloignés ?", "operation")
