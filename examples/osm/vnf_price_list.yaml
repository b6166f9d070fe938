# What each function costs at each site.
- vnfd: firewall-vnfd
  prices:
    - {vim_name: edge, price: 4}
    - {vim_name: metro, price: 12}
    - {vim_name: core, price: 15}
- vnfd: cache-vnfd
  prices:
    - {vim_name: edge, price: 30}
    - {vim_name: metro, price: 14}
    - {vim_name: core, price: 10}
