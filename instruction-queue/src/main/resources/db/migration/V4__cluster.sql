create table cluster_node (
    name          text primary key,
    database_user name        not null default current_user,
    service       text        not null,
    version       text        not null,
    state         text        not null,
    position      bigint,
    stamp         uuid,
    digest        bigint,
    problem       text,
    seen_at       timestamptz not null
);

-- Any user but the owner writes only its own heartbeats. A name that has fallen silent can be taken over.
alter table cluster_node enable row level security;
create policy everyone_reads on cluster_node for select using (true);
create policy own_first_heartbeat on cluster_node for insert with check (database_user = current_user);
create policy own_heartbeat on cluster_node for update
    using (database_user = current_user or state = 'stopped' or seen_at < clock_timestamp() - interval '1 minute')
    with check (database_user = current_user);

-- A replica whose index was built before the position must build it again. The node '*' is every replica.
create table rebuild_request (
    node     text primary key,
    position bigint not null
);
