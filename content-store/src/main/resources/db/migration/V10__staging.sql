-- An import writes its versions unseen, and its row here goes when it switches them on.
create table staging (
    id         uuid primary key,
    started_at timestamptz not null default now()
);
alter table document_version add column staging_id uuid;
create index document_version_staging on document_version (staging_id) where staging_id is not null;

-- What later imports need to know of Deploy's artifacts: a template's alias, and a type's checksum.
create table known_artifact (
    id    uuid primary key,
    value text not null
);
