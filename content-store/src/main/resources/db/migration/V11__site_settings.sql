-- The id is that of the site's top document, or all zeros for every site.
create table site_setting (
    kind       text not null,
    id         uuid not null,
    definition json not null,
    primary key (kind, id)
);

-- More kinds, all empty so far, so no fingerprint changes. Replacing the view keeps its grants.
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
select 'site-file', id, definition::text from site_file
union all
select kind, id, definition::text from site_setting;
