"""From bytes to plain values: archives, encodings, JSON, YAML, XML and GML."""
