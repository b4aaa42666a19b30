"""Users' own tables: telling them from strangers, and reading them as they were typed."""
