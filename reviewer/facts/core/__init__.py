"""The machinery of facts: values with their working, the catalogue, and the places where they are asked for."""
