"""The actions in the audit trail, in plain words, for the touchscreen and the console."""

from kiosk.journal.audit import Deed
from kiosk.wording.phrasebook import translate


def deed_text(deed: str, texts: dict[str, str] | None = None) -> str:
    """An action that has no words is shown by its name. For many lines, pass `deed_texts()`."""
    return (texts or deed_texts()).get(deed) or deed.replace("_", " ").capitalize()


def deed_texts() -> dict[str, str]:
    return {
        Deed.ADD_STAFF: translate("Staff", "Added a member of staff"),
        Deed.REMOVE_STAFF: translate("Staff", "Removed a member of staff"),
        Deed.SIGN_IN: translate("Staff", "Signed in at the kiosk"),
        Deed.WRONG_PIN: translate("Staff", "Wrong PIN"),
        Deed.OVERRIDE: translate("Staff", "Overrode a refusal"),
        Deed.OVERRIDE_BLOCK: translate("Staff", "Let a blocked patron borrow"),
        Deed.RETRY: translate("Staff", "Sent an entry again"),
        Deed.FORCE: translate("Staff", "Forced an entry through"),
        Deed.ACCEPT_FEE: translate("Staff", "Accepted a fee"),
        Deed.DISMISS: translate("Staff", "Dismissed an entry"),
        Deed.TAKE_CASH: translate("Staff", "Took cash"),
        Deed.DISMISS_PAYMENT: translate("Staff", "Dismissed a payment"),
        Deed.CAPTURE_PAYMENT: translate("Staff", "Took money that was held"),
        Deed.RELEASE_PAYMENT: translate("Staff", "Released money that was held"),
        Deed.CONFIRM_BACKLOG: translate("Staff", "Sent an old backlog"),
        Deed.FORWARD: translate("Staff", "Sent the queue"),
        Deed.EXPORT: translate("Staff", "Exported records"),
        Deed.REPRINT: translate("Staff", "Reprinted a receipt"),
        Deed.SECURE_TAG: translate("Staff", "Secured a tag"),
        Deed.UNSECURE_TAG: translate("Staff", "Unsecured a tag"),
        Deed.START_TAGGING: translate("Staff", "Began tagging items"),
        Deed.END_TAGGING: translate("Staff", "Finished tagging items"),
        Deed.OVERWRITE_TAG: translate("Staff", "Overwrote a tag"),
        Deed.LOOK_UP: translate("Staff", "Looked up an item"),
        Deed.BLOCK_CARD: translate("Staff", "Blocked a card"),
        Deed.UNBLOCK_CARD: translate("Staff", "Unblocked a card"),
        Deed.IMPORT_BLOCK_LIST: translate("Staff", "Replaced the block list"),
        Deed.FORCE_OFFLINE: translate("Staff", "Forced the kiosk offline"),
        Deed.ALLOW_ONLINE: translate("Staff", "Let the kiosk go online"),
        Deed.CLOSE_KIOSK: translate("Staff", "Closed the kiosk"),
        Deed.OPEN_KIOSK: translate("Staff", "Opened the kiosk"),
        Deed.TEST: translate("Staff", "Ran a test"),
        Deed.EXIT: translate("Staff", "Stopped the program"),
        Deed.BACKUP: translate("Staff", "Made a backup"),
        Deed.RESTORE: translate("Staff", "Restored a backup"),
        Deed.CONSOLE_SIGN_IN: translate("Staff", "Signed in to the console"),
        Deed.WRONG_PASSWORD: translate("Staff", "Wrong password"),
        Deed.SET_PASSWORD: translate("Staff", "Set a password"),
        Deed.REMOVE_PASSWORD: translate("Staff", "Took a password away"),
        Deed.SET_CARD: translate("Staff", "Set a staff card"),
        Deed.SET_PIN: translate("Staff", "Set a PIN"),
        Deed.MAKE_ADMINISTRATOR: translate("Staff", "Gave administrator’s rights"),
        Deed.UNMAKE_ADMINISTRATOR: translate("Staff", "Took administrator’s rights away"),
        Deed.END_LOCK: translate("Staff", "Ended a lock"),
        Deed.CHANGE_SETTINGS: translate("Staff", "Changed the settings"),
    }
