"""The database's format. Its version is the number of migrations that it has had.

A released migration never changes: a new format is a new one at the end.
"""

MIGRATIONS = (
    """
    CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

    CREATE TABLE entries (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        kind TEXT NOT NULL,
        item TEXT NOT NULL COLLATE NOCASE,
        at TEXT NOT NULL,
        stage TEXT NOT NULL,
        offline INTEGER NOT NULL,
        due TEXT,
        accept_fee INTEGER NOT NULL,
        overridden INTEGER NOT NULL,
        confirmed INTEGER NOT NULL,
        sequence INTEGER,
        attempts INTEGER NOT NULL,
        not_before TEXT,
        title TEXT,
        outcome TEXT,
        problem TEXT,
        finished_at TEXT,
        card_digest BLOB,
        sealed BLOB
    );
    CREATE INDEX by_item ON entries (item);
    -- Partial, so that a million finished entries slow nothing down.
    CREATE INDEX waiting ON entries (id) WHERE stage IN ('queued', 'sent');
    CREATE INDEX needing_attention ON entries (id) WHERE stage = 'attention';
    CREATE INDEX to_erase ON entries (finished_at) WHERE stage = 'done' AND sealed IS NOT NULL;

    CREATE TABLE known_cards (
        digest BLOB PRIMARY KEY, account BLOB, pin_hash TEXT, block TEXT, seen_at TEXT NOT NULL
    ) WITHOUT ROWID;
    CREATE INDEX cards_by_account ON known_cards (account);
    CREATE TABLE blocked_cards (
        digest BLOB NOT NULL, imported INTEGER NOT NULL, PRIMARY KEY (digest, imported)
    ) WITHOUT ROWID;

    CREATE TABLE staff (
        name TEXT PRIMARY KEY COLLATE NOCASE,
        card_digest BLOB NOT NULL UNIQUE,
        pin_hash TEXT NOT NULL,
        wrong_pins INTEGER NOT NULL DEFAULT 0,
        locked_until TEXT
    );
    CREATE TABLE audit (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        at TEXT NOT NULL,
        who TEXT NOT NULL,
        action TEXT NOT NULL,
        detail TEXT NOT NULL
    );
    """,
    """
    CREATE TABLE payments (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        at TEXT NOT NULL,
        amount TEXT NOT NULL,
        currency TEXT NOT NULL,
        means TEXT NOT NULL,
        top_up INTEGER NOT NULL,
        taken_by TEXT,
        stage TEXT NOT NULL,
        credited TEXT NOT NULL,
        bookmark TEXT,
        receipt TEXT,
        sent_at TEXT,
        outcome TEXT,
        problem TEXT,
        finished_at TEXT,
        card_digest BLOB,
        account_digest BLOB,
        sealed BLOB
    );
    CREATE INDEX open_payments ON payments (id) WHERE stage != 'done';
    """,
    "CREATE INDEX by_time ON entries (at)",
    """
    ALTER TABLE entries ADD COLUMN sent_at TEXT;
    ALTER TABLE entries ADD COLUMN unconfirmed INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE entries ADD COLUMN unclaimed INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE entries ADD COLUMN repeated INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE entries ADD COLUMN holds_item INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE entries ADD COLUMN restored INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE entries ADD COLUMN recheck_at TEXT;
    ALTER TABLE entries ADD COLUMN recorded_due TEXT;
    ALTER TABLE entries ADD COLUMN fee TEXT;
    UPDATE entries SET sent_at = coalesce(not_before, at) WHERE stage = 'sent';
    UPDATE entries SET unconfirmed = TRUE
        WHERE stage IN ('queued', 'sent') AND NOT offline AND NOT confirmed;
    CREATE INDEX in_doubt ON entries (id) WHERE stage = 'sent';
    CREATE INDEX unclaimed ON entries (id) WHERE unclaimed;
    CREATE INDEX to_recheck ON entries (id) WHERE recheck_at IS NOT NULL;

    ALTER TABLE payments ADD COLUMN restored INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE payments ADD COLUMN recheck_at TEXT;
    CREATE INDEX payments_to_recheck ON payments (id) WHERE recheck_at IS NOT NULL;
    """,
    """
    CREATE TABLE accounts (
        name TEXT PRIMARY KEY COLLATE NOCASE,
        card_digest BLOB UNIQUE,
        pin_hash TEXT,
        wrong_pins INTEGER NOT NULL DEFAULT 0,
        locked_until TEXT,
        password_hash TEXT,
        is_administrator INTEGER NOT NULL DEFAULT 0
    );
    INSERT INTO accounts SELECT *, NULL, FALSE FROM staff;
    DROP TABLE staff;
    ALTER TABLE accounts RENAME TO staff;
    """,
    """
    ALTER TABLE payments ADD COLUMN request_key TEXT;
    ALTER TABLE payments ADD COLUMN held_until TEXT;
    """,
)
