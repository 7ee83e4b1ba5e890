-- A branch has no foreign key: when its top is deleted, the limit must stay and leave its holder with nothing.
create table backoffice_user (
    id            uuid primary key,
    login         text    not null unique,
    name          text    not null,
    user_group    text    not null check (user_group in ('administrator', 'editor', 'writer')),
    branch        uuid,
    disabled      boolean not null,
    -- Null for a user who signs in only through single sign-on.
    password_hash text,
    last_sign_in  timestamptz
);

create table user_session (
    hash       bytea primary key,
    user_id    uuid        not null references backoffice_user on delete cascade,
    created_at timestamptz not null default now(),
    used_at    timestamptz not null default now()
);
create index user_session_user on user_session (user_id, created_at);

-- Recent attempts that have not succeeded. The login is hashed, since people type passwords into that field.
create table sign_in_attempt (
    login_hash bytea       not null,
    address    text        not null,
    at         timestamptz not null default now()
);

-- The defaults describe the token of antumbra.admin-token.
alter table api_token
    add column id         uuid    not null unique default gen_random_uuid(),
    add column user_group text    not null default 'administrator'
        check (user_group in ('administrator', 'editor', 'writer')),
    add column branch     uuid,
    add column read_only  boolean not null default false,
    add column expires_at timestamptz;
