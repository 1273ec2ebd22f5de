"""A build and a preview: in what order the outputs are made, by which process, and where they go."""
