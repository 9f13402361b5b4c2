"""Each command with its arguments and flags, and whether today's program still takes them.

Under a command, each line is a flag, or an argument's place, and then what holds for it.
"""

import click

from tests.releases.promised.outline import sections


def describe(command, path="lendstand", parent=None):
    context = _context(command, parent)
    parameters = _parameters(context)
    lines = [
        path,
        *(f"  {' '.join([key, *_traits(parameters[key])])}" for key in sorted(parameters)),
    ]
    if isinstance(command, click.Group):
        for name in sorted(command.list_commands(context)):
            lines += describe(command.get_command(context, name), f"{path} {name}", context)
    return lines


def _context(command, parent):
    return click.Context(command, parent, **command.context_settings)


def _parameters(context):
    every = context.command.get_params(context)
    arguments = [one for one in every if isinstance(one, click.Argument)]
    options = [one for one in every if isinstance(one, click.Option)]
    return {f"#{place}": one for place, one in enumerate(arguments, 1)} | {
        flag: one for one in options for flag in (*one.opts, *one.secondary_opts)
    }


def _traits(parameter):
    is_switch = getattr(parameter, "is_flag", False) or getattr(parameter, "count", False)
    yield f"takes={0 if is_switch else 'many' if parameter.nargs < 0 else parameter.nargs}"
    if parameter.required:
        yield "required"
    if parameter.multiple:
        yield "repeats"
    variables = parameter.envvar or ()
    for variable in [variables] if isinstance(variables, str) else variables:
        yield f"variable={variable}"
    if isinstance(parameter.type, click.Choice):
        for choice in parameter.type.choices:
            yield f"choice={parameter.type.normalize_choice(choice, None)}"


def breaks(lines, program):
    for path, entries in sections(lines).items():
        if (context := _find(program, path.split()[1:])) is None:
            yield f"{path}: is gone"
            continue
        today = _parameters(context)
        released = {key: traits for key, *traits in map(str.split, entries)}
        for key, traits in released.items():
            found = _parameter_breaks(today[key], traits, context) if key in today else ["is gone"]
            yield from (f"{path} {key}: {why}" for why in found)
        always_given = [today.get(key) for key in released if "required" in released[key]]
        for key, parameter in today.items():
            if parameter.required and parameter not in always_given:
                yield f"{path} {key}: is now required"


def _find(program, names):
    context = _context(program, None)
    for name in names:
        group = context.command
        if not isinstance(group, click.Group) or not (command := group.get_command(context, name)):
            return None
        context = _context(command, context)
    return context


def _parameter_breaks(parameter, released, context):
    today = set(_traits(parameter))
    if "takes=many" in today:
        today.add("takes=1")
    for trait in released:
        if trait.startswith("choice="):
            try:
                parameter.type.convert(trait.removeprefix("choice="), parameter, context)
            except click.BadParameter:
                yield f"has lost {trait}"
        elif trait != "required" and trait not in today:
            yield f"has lost {trait}"
