"""Project files and packs as YAML, in and out."""
