-- Whoever holds the unexpired lease leads. The term is random, so an epoch that a restore reuses fences all the same.
create table scheduler_lease (
    singleton  boolean primary key default true check (singleton),
    holder     text,
    epoch      bigint      not null,
    term       uuid,
    expires_at timestamptz not null
) with (fillfactor = 10);
insert into scheduler_lease (epoch, expires_at) values (0, clock_timestamp());

alter table cluster_node
    add column role       text   not null default 'Unknown',
    add column extensions text[] not null default '{}';

create table job (
    name          text primary key,
    -- The timing that next_run_at was worked out from.
    timing        text,
    last_run_at   timestamptz,
    next_run_at   timestamptz,
    -- How often an admin has asked for a run, and how many of those requests a finished run has served.
    requests      bigint not null default 0,
    served        bigint not null default 0
);

create table job_run (
    id          bigint generated always as identity primary key,
    job         text        not null,
    node        text        not null,
    started_at  timestamptz not null,
    finished_at timestamptz,
    outcome     text        not null,
    error       text
);
create index job_run_history on job_run (job, id);
