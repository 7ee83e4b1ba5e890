-- A level at a time, each planned for its own size. A recursive query has one plan for all levels, and where most
-- documents share a parent, that plan reads the whole table once for every document.
create or replace function documents_in_branch(top uuid) returns setof uuid language plpgsql stable strict
set plan_cache_mode = force_custom_plan as $$
declare
    level uuid[] := array(select id from document where id = top);
begin
    while cardinality(level) > 0 loop
        return query select unnest(level);
        -- A document has one way up, so any cycle would have to pass through the top.
        level := array(
            select id from document where parent_id in (select unnest(level)) and id <> top
            union all
            select id from document where trashed_from in (select unnest(level)) and parent_id is null and id <> top
        );
    end loop;
end
$$;
