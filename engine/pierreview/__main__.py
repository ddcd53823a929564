"""`python -m pierreview`."""

from pierreview.cli import main

if __name__ == "__main__":
    main()
