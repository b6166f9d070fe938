"""Which nodes to open: a Lagrangian bound on `cost`, and the choice of sites that it suggests.

Each step of each demand pays each host a price for being served there. At any prices, the demands'
cheapest routes, less the most that the hosts can earn, cost no more than any plan.
"""
