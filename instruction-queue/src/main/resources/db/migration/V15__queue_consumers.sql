-- How far each way out has read. It lives with the queue, so a takeover or a restore finds the two in step.
create table queue_consumer (
    name     text primary key,
    position bigint  not null,
    -- The last instruction read at that position, or 2147483647 once all of them are.
    ordinal  integer not null
);
