"""A request by index, and the facts about it that the evaluator and all methods share."""
