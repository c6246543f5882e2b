"""Running `screen` and reading what it wrote."""

import csv

from tests.command import lisiere


def arguments(buildings, vegetation, output, *options):
    pdf = () if "--pdf" in options else ("--no-pdf",)
    layers = "--buildings", buildings, "--vegetation", vegetation
    return ["screen", *map(str, (*layers, "--output", output, *pdf, *options))]


def screen(*given):
    return lisiere(*arguments(*given))


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream, delimiter=";"))


def figure(text):
    return float(text.replace(",", ".")) if text else None
