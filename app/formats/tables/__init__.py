"""CSV files and workbooks, and the reading of named values, which graph files share."""
