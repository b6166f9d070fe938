"""Maps and controllers' topologies: GraphML, GML, node-link JSON and RFC 8345."""
