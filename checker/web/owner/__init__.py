"""The owner's path: her questions, her plan, her goals and her documents."""
