-- One row. Every change updates it last, so positions have no gaps and follow commit order.
create table queue_head (
    singleton boolean primary key default true check (singleton),
    origin    uuid   not null,
    position  bigint not null,
    digest    bigint not null
) with (fillfactor = 10);

create table queue_position (
    position     bigint primary key,
    stamp        uuid        not null default gen_random_uuid(),
    digest       bigint      not null,
    committed_at timestamptz not null default clock_timestamp()
);

create table queue_instruction (
    position bigint  not null,
    ordinal  integer not null,
    kind     text    not null,
    subject  uuid    not null,
    event    text    not null,
    details  jsonb   not null,
    primary key (position, ordinal)
);

insert into queue_head (origin, position, digest) values (gen_random_uuid(), 0, 0);
insert into queue_position (position, digest) values (0, 0);
