"""The paper's two studies, and a replay of a week of Internet2 traffic."""
