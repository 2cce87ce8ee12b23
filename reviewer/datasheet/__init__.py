"""The datasheet and proposal formats. A quantity keeps its written unit and kind until a case resolves it."""
