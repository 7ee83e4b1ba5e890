-- What a subscriber needs: it reads content and the queue, and writes nothing but its own heartbeat.
-- Run this as the user that owns Antumbra's tables, once the backoffice has created them. It can be run again.
-- Then give the role to each subscriber's user, and start it with antumbra.node.role=subscriber:
--
--   create user replica password '...' in role antumbra_subscriber;

do $$
begin
    if to_regrole('antumbra_subscriber') is null then
        create role antumbra_subscriber nologin;
    end if;
    execute format('grant usage on schema %I to antumbra_subscriber', current_schema());
end
$$;

grant select on replicated_item, queue_head, queue_position, queue_instruction, rebuild_request, job,
    stored_file, stored_file_chunk, snapshot_key
    to antumbra_subscriber;

-- Row security on this table confines each user to the rows that it wrote.
grant select, insert, update on cluster_node to antumbra_subscriber;
