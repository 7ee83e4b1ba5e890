-- A row goes in the same transaction that carries it out, which is what makes it take effect exactly once.
create table document_schedule (
    id          uuid primary key default gen_random_uuid(),
    document_id uuid        not null references document on delete cascade,
    -- Null for every language.
    culture     text,
    action      text        not null check (action in ('publish', 'unpublish')),
    due_at      timestamptz not null,
    zone        text,
    created_by  text        not null,
    -- Why it could not be carried out. It is then not tried again.
    failure     text
);
create unique index document_schedule_slot on document_schedule (document_id, action, coalesce(culture, ''));
create index document_schedule_due on document_schedule (due_at) where failure is null;

create table release (
    id         uuid primary key,
    name       text        not null,
    items      json        not null,
    state      text        not null check (state in ('draft', 'scheduled', 'published', 'failed')),
    due_at     timestamptz,
    zone       text,
    position   bigint,
    failure    text,
    updated_by text        not null,
    updated_at timestamptz not null
);
create index release_due on release (due_at) where state = 'scheduled';
