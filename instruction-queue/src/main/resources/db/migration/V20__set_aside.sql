-- What a replica sets aside: a row of kind, id, name and excess for each item that it names. It counts only while
-- set_aside_at is the time of the last heartbeat, so a node that has nothing to say writes none of this.
alter table cluster_node
    add column set_aside       text[][],
    add column set_aside_total integer,
    add column set_aside_at    timestamptz;
