-- A file has no path while it is being written, and again once it is replaced or deleted. Its chunks then go.
create table stored_file (
    id          uuid primary key,
    store       text        not null,
    path        text collate "C",
    size        bigint      not null,
    modified_at timestamptz not null,
    unique (store, path)
);
create index stored_file_unnamed on stored_file (modified_at) where path is null;

create table stored_file_chunk (
    file_id uuid   not null references stored_file,
    start   bigint not null,
    bytes   bytea  not null,
    primary key (file_id, start)
);
-- Media is compressed already.
alter table stored_file_chunk alter bytes set storage external;
