-- The definition is the item. The other columns repeat what queries and constraints need of it.
create table media (
    id            uuid primary key,
    -- Null also for the top of a trashed branch.
    parent_id     uuid references media,
    media_type_id uuid             not null references schema_item,
    sort_order    integer          not null,
    trashed_at    timestamptz,
    name_key      text collate "C" not null,
    -- Deferred, since an import can hand a path from one item to another.
    file_path     text unique deferrable initially deferred,
    file_key      text collate "C" unique,
    revision      bigint           not null,
    definition    json             not null
);
create index media_children on media (parent_id, sort_order, id);
create index media_names on media (parent_id, name_key);
create index media_type on media (media_type_id);

create sequence media_folder_number start 1001;

-- Stored files that no item has, yet or any more.
create table loose_media_file (
    key          text collate "C" primary key,
    remove_after timestamptz not null,
    removing     boolean     not null default false
);
create index loose_media_file_due on loose_media_file (remove_after);

create table site_file (
    id         uuid primary key,
    kind       text        not null,
    path       text        not null,
    bytes      bigint      not null,
    updated_at timestamptz not null,
    stamp      text,
    definition json        not null
);

-- Two more kinds, both empty so far, so no fingerprint changes. Replacing the view keeps its grants.
create or replace view replicated_item (kind, id, body) as
select kind, id, definition::text from schema_item
union all
select 'document', d.id, (
    select row_to_json(item)::text from (
        select (
            select row_to_json(outline) from (
                select d.id, d.parent_id as "parentId", d.content_type_id as "contentType",
                    d.sort_order as "sortOrder", d.trashed_at is not null as trashed, d.restricted,
                    to_char(d.created_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"') as "createDate",
                    d.published_variants as variants
            ) outline
        ) as outline, v.template, coalesce(v.property_values, '[]') as "values"
    ) item
)
from document d left join document_version v on v.id = d.published_version_id
union all
select 'draft', d.id, (
    select row_to_json(item)::text
    from (select d.id, v.variants, v.template, v.property_values as "values") item
)
from document d join document_version v on v.id = d.draft_version_id
where d.draft_version_id is distinct from d.published_version_id
union all
select 'redirect', id, definition::text from redirect
union all
select 'dictionary-item', id, definition::text from dictionary_item
union all
select 'media', id, definition::text from media
union all
select 'site-file', id, definition::text from site_file;
