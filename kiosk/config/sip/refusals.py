"""`[ils.refusals]`: what a library's own screen messages mean."""

from difflib import get_close_matches
from typing import Annotated, Any

from pydantic import BeforeValidator

from sip_client import Reason, Refusal
from sip_client.refusals.table import comparable

# These give no cause, so the patron is shown the message itself.
_WITHOUT_A_CAUSE = {"patron": Reason.BLOCKED, "item": Reason.ITEM_BLOCKED}
MEANINGS = (*_WITHOUT_A_CAUSE, *(reason.value for reason in Reason))
_EXAMPLE = '"Item is on the repair shelf" = "item"'


def own_rows(meanings: dict[str, str]) -> tuple[Refusal, ...]:
    return tuple(
        Refusal(message, _WITHOUT_A_CAUSE.get(said) or Reason(said), shown=said in _WITHOUT_A_CAUSE)
        for message, said in meanings.items()
    )


def _checked(given: Any) -> dict[str, str]:
    if not isinstance(given, dict):
        raise ValueError(f"write [ils.refusals] on a line, and below it lines such as {_EXAMPLE}")
    meanings: dict[str, str] = {}
    for message, meaning in given.items():
        if not any(map(str.isalnum, message)):
            raise ValueError(f'"{message}" has no words to match. Write a line such as {_EXAMPLE}')
        said = _meaning_of(message, meaning)
        if meanings.setdefault(comparable(message), said) != said:
            raise ValueError(f'"{message}" is given two meanings. Keep one of them')
    return meanings


def _meaning_of(message: str, meaning: object) -> str:
    if not isinstance(meaning, str):
        raise ValueError(
            f'"{message}" needs one meaning. Put both sides in double quotes, as in {_EXAMPLE}'
        )
    said = "_".join(meaning.lower().replace("-", " ").split())
    if said in MEANINGS:
        return said
    if message in MEANINGS:
        raise ValueError(f'the message comes first. Write "{meaning}" = "{message}"')
    near = get_close_matches(said, MEANINGS, 1)
    fix = f'Change it to "{near[0]}"' if near else f"Use one of {', '.join(MEANINGS)}"
    raise ValueError(f'"{meaning}" is not a meaning that "{message}" can have. {fix}')


OwnRefusals = Annotated[dict[str, str], BeforeValidator(_checked)]
