-- Index snapshots hold drafts, so they are encrypted: a store that is opened to the public by mistake gives nothing away.
create table snapshot_key (
    singleton boolean primary key default true check (singleton),
    secret    bytea not null
);
insert into snapshot_key (secret)
    values (sha256(uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())));

-- Subscribers that could read this site before need not be granted anything by hand.
do $$
begin
    if has_table_privilege(to_regrole('antumbra_subscriber')::oid, 'replicated_item', 'select') then
        grant select on snapshot_key to antumbra_subscriber;
    end if;
end
$$;
