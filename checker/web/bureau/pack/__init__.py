"""The pack editor. A pack's YAML file is its only state: each form changes one entry of it."""
