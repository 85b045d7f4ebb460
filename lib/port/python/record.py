"""Started by argparse-typed as `python record.py REQUEST`, where REQUEST is a JSON file. See ../recording.ts."""
import sys

if __name__ == "__main__":
    sys.dont_write_bytecode = True
    if tuple(sys.version_info) < (3, 9):
        sys.exit("this is Python " + sys.version.split()[0] + ", and 3.9 or later is needed")
    from recorder.program import main

    # The program may have a module of the same name.
    for name in [name for name in sys.modules if name.split(".")[0] == "recorder"]:
        sys.modules["argparse_typed_" + name] = sys.modules.pop(name)
    main(sys.argv[1])
