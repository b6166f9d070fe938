"""The `vnfpr` command. Each subcommand is a module with `register(subparsers)`.

They import what they need only when they run, so that `--help` answers at once.
"""
