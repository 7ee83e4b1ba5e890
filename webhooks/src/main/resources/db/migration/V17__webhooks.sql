-- Neither table is replicated or exported, and subscribers are granted neither.
create table webhook (
    id            uuid primary key,
    -- With the values of its custom headers.
    definition    json    not null,
    enabled       boolean not null,
    -- The head when it was last switched on. It hears of later positions only.
    since         bigint  not null,
    secret        text    not null,
    former_secret text,
    rotated_at    timestamptz
);

-- The outbox and the log in one. It holds no content: a body is made when it is sent.
create table webhook_delivery (
    id              uuid primary key     default gen_random_uuid(),
    webhook_id      uuid        not null references webhook on delete cascade,
    number          bigint generated always as identity,
    created_at      timestamptz not null default now(),
    position        bigint      not null,
    -- The change. These are null in an entry that stands for missed changes.
    event           text,
    kind            text,
    item_id         uuid,
    item_name       text,
    cause           text,
    purge           text,
    state           text        not null,
    note            text,
    due_at          timestamptz,
    finished_at     timestamptz,
    attempts        integer     not null default 0,
    -- How many had been made when it was last retried by hand, which starts the back-off again.
    attempts_before integer     not null default 0,
    attempt_log     jsonb       not null default '[]',
    check ((state = 'PENDING') = (due_at is not null))
);
create index webhook_delivery_due on webhook_delivery (webhook_id, due_at, number) where due_at is not null;
create index webhook_delivery_log on webhook_delivery (webhook_id, state, number);
