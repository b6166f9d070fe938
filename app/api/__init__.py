"""The HTTP API: routes, errors, keys and limits. It holds no SQL and loads no solver."""
