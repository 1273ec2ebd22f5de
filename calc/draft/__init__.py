"""A new project from an existing annex: its method and the shape of its data, and none of its prose."""
