"""The jobs that a project's configuration asks for."""
