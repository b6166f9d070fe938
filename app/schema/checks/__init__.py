"""The checks behind `app.schema.validation`: a document's shape, then what spans its fields."""
