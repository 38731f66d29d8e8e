#!/usr/bin/env python
"""The `sunpermit` command, for use in a checkout."""

from sunpermit.cli import main

if __name__ == "__main__":
    main()
