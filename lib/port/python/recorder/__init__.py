"""Runs a program up to its parse, and reports what it told argparse. Python 3.9 and later, standard library only."""
