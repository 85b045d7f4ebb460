"""Three fixes that later CPython 3.14 patch releases carry, applied to the 3.14.2 inside pyodide."""
import argparse
from types import SimpleNamespace

Formatter = argparse.HelpFormatter
stock_check = argparse.ArgumentParser._check_value
stock_help = argparse.ArgumentDefaultsHelpFormatter._get_help_string
stock_usage, stock_parts = Formatter._format_usage, Formatter._get_actions_usage_parts


def quote_choices(parser, action, value):
    """An invalid choice lists the choices in quotes, as the manual shows (CPython pull request 149385)."""
    try:
        stock_check(parser, action, value)
    except argparse.ArgumentError as error:
        head, _, tail = error.message.rpartition(", ".join(map(str, action.choices)))
        error.message = head + ", ".join(repr(str(c)) for c in action.choices) + tail
        raise


def skip_required_default(formatter, action):
    """A required argument shows no "(default: ...)" (gh-112527)."""
    return (action.help or "") if action.required else stock_help(formatter, action)


def cluster_parts(formatter, members, required):
    def bare(action):
        if action.option_strings:
            return stock_parts(formatter, [action], [SimpleNamespace(_group_actions=[action], required=True)])[0]
        text = formatter._format_args(action, formatter._get_default_metavar_for_positional(action))
        if len(members) > 1 and text[0] + text[-1] == "[]":
            text = text[1:-1]
        return formatter._theme.summary_action + text + formatter._theme.reset

    if len(members) == 1:
        return [bare(members[0])] if required else stock_parts(formatter, members, [])
    parts = [bare(a) + " |" for a in members[:-1]] + [bare(members[-1]) + "])"[bool(required)]]
    return ["[("[bool(required)] + parts[0], *parts[1:]]


def gather_exclusive(formatter, usage, actions, groups, prefix):
    """Usage shows an exclusive group as one unit, wherever its members were added (gh-75949, gh-142346).

    It stands at its first option or, where it holds a positional, in that positional's place.
    """
    left = [a for a in actions if a.help is not argparse.SUPPRESS]
    group_of = {a: g for g in groups for a in g._group_actions}
    formatter._parts = {False: [], True: []}
    for optional in (False, True):
        for action in [a for a in left if bool(a.option_strings) == optional]:
            if action in left:
                group = group_of.get(action)
                others = [a for a in (group._group_actions if group else ()) if a.option_strings and a in left and a is not action]
                members = [action, *others] if optional else [*others, action]
                left = [a for a in left if a not in members]
                formatter._parts[optional] += cluster_parts(formatter, members, group and group.required)
    return stock_usage(formatter, usage, actions, groups, prefix)


def gathered_parts(formatter, actions, groups):
    kinds = {bool(a.option_strings) for a in actions}
    return [part for optional in (True, False) if optional in kinds for part in formatter._parts[optional]]


argparse.ArgumentParser._check_value = quote_choices
argparse.ArgumentDefaultsHelpFormatter._get_help_string = skip_required_default
Formatter._format_usage, Formatter._get_actions_usage_parts = gather_exclusive, gathered_parts
