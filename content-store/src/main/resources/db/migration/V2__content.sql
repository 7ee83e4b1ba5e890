-- Columns of type json, not jsonb, keep a value exactly as it was written.

-- Data types, content types, languages and domains, each as the JSON form of its model record.
create table schema_item (
    id         uuid primary key,
    kind       text not null,
    definition json not null
);

-- Changes with every edit of schema_item, so a node knows when its parsed copy is out of date.
create table schema_revision (
    singleton boolean primary key default true check (singleton),
    stamp     uuid not null
);
insert into schema_revision (stamp) values (gen_random_uuid());

-- A version never changes once written. It has no foreign key to its document, so an import can stage it unseen.
create table document_version (
    id              uuid primary key,
    document_id     uuid        not null,
    created_at      timestamptz not null,
    created_by      text        not null,
    variants        json        not null,
    property_values json        not null,
    template        text
);
create index document_version_history on document_version (document_id, created_at);

-- A trashed branch is cut from its parent and only its top is marked, so trashing costs one row.
create table document (
    id                   uuid primary key,
    parent_id            uuid references document,
    content_type_id      uuid        not null references schema_item,
    sort_order           integer     not null,
    created_at           timestamptz not null,
    trashed_at           timestamptz,
    trashed_from         uuid,
    restricted           boolean     not null,
    revision             bigint      not null,
    -- "culture/lower-case name" for each language of the draft, to find siblings of the same name.
    name_keys            text[]      not null,
    draft_version_id     uuid        not null references document_version,
    published_version_id uuid references document_version,
    -- The published version's variants, dated when they were published.
    published_variants   json        not null,
    check (trashed_at is null or parent_id is null)
);
create index document_children on document (parent_id, sort_order, id);
create index document_roots on document (sort_order, id) where parent_id is null;
create index document_names on document using gin (name_keys) with (fastupdate = off);
create index document_type on document (content_type_id);
create index document_draft on document (draft_version_id);
create index document_published on document (published_version_id);

-- Everything a replica holds. The database writes the bytes, so nodes of different versions agree on their digest.
-- A migration that changes what this view gives must call recompute_fingerprints().
create view replicated_item (kind, id, body) as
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
where d.draft_version_id is distinct from d.published_version_id;

-- The first eight bytes of a SHA-256. ReplicatedItem.fingerprint computes the same.
create function fingerprint(kind text, body text) returns bigint language sql stable strict
return ('x' || left(encode(sha256(convert_to(kind || body, 'UTF8')), 'hex'), 16))::bit(64)::bigint;

-- The exclusive-or of these is the digest in queue_head.
create table item_fingerprint (
    kind        text   not null,
    id          uuid   not null,
    fingerprint bigint not null,
    primary key (kind, id)
);

-- Brings the expected digest in line with the rows, at a new position. It holds up writers while it runs.
create function recompute_fingerprints() returns bigint language sql as $$
    lock table item_fingerprint in exclusive mode;
    delete from item_fingerprint;
    insert into item_fingerprint select kind, id, fingerprint(kind, body) from replicated_item;
    with head as (
        update queue_head
        set position = position + 1, digest = (select coalesce(bit_xor(fingerprint), 0) from item_fingerprint)
        returning position, digest
    )
    insert into queue_position (position, digest) select position, digest from head returning position;
$$;
