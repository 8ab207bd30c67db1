"""A stock's config, put together from the topics' settings, and a project's."""
