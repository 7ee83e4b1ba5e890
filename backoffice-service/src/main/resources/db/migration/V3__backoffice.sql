-- A token is long and random, so a plain SHA-256 of it cannot be reversed.
create table api_token (
    name       text primary key,
    hash       bytea       not null unique,
    created_at timestamptz not null default clock_timestamp()
);

create table site_import (
    id       uuid primary key,
    state    text        not null,
    dry_run  boolean     not null,
    position bigint,
    report   json        not null,
    -- Renewed by the node that runs it, so that another can tell when that node has died.
    seen_at  timestamptz not null default clock_timestamp()
);
