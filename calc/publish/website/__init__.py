"""The modules that MkDocs loads, by an entry point or a project's hook. Their addresses are released."""
