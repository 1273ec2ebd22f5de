"""A new annex from an existing one: of a bundled annex its method, of a user's own also its chapters."""
