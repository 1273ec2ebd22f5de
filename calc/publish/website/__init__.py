"""The two modules that a project's mkdocs.yml and its hook name. Their addresses are released."""
