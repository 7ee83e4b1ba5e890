-- The documents that a version's values link to.
alter table document_version add column links uuid[] not null default '{}';
create index document_version_links on document_version using gin (links);

-- No foreign keys: a former path may lead through documents that have since been deleted.
create table redirect (
    id          uuid primary key,
    document_id uuid not null,
    definition  json not null
);
create index redirect_document on redirect (document_id);

create table dictionary_item (
    id         uuid primary key,
    key        text not null,
    definition json not null
);
create index dictionary_item_key on dictionary_item (lower(key));

-- Unlike instructions, these are never pruned.
create table audit_entry (
    id      bigint generated always as identity primary key,
    at      timestamptz not null,
    actor   text        not null,
    kind    text        not null,
    subject uuid        not null,
    event   text        not null,
    details json        not null
);
create index audit_entry_subject on audit_entry (subject, id);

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
select 'dictionary-item', id, definition::text from dictionary_item;
