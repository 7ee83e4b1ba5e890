create index document_trashed_from on document (trashed_from) where trashed_from is not null;

-- A document and everything beneath it, with what has been trashed from there.
create function documents_in_branch(top uuid) returns setof uuid language sql stable strict as $$
    with recursive down (id) as (
        select id from document where id = top
        union
        select child.id
        from down, lateral (
            select id from document where parent_id = down.id
            union all
            select id from document where trashed_from = down.id
            offset 0
        ) child
    )
    select id from down
$$;
