--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: documents_in_branch(uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.documents_in_branch(top uuid) RETURNS SETOF uuid
    LANGUAGE plpgsql STABLE STRICT
    SET plan_cache_mode TO 'force_custom_plan'
    AS $$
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


--
-- Name: fingerprint(text, text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.fingerprint(kind text, body text) RETURNS bigint
    LANGUAGE sql STABLE STRICT
    RETURN ((('x'::text || "left"(encode(sha256(convert_to((kind || body), 'UTF8'::name)), 'hex'::text), 16)))::bit(64))::bigint;


--
-- Name: recompute_fingerprints(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.recompute_fingerprints() RETURNS bigint
    LANGUAGE sql
    AS $$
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


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: api_token; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_token (
    name text NOT NULL,
    hash bytea NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    user_group text DEFAULT 'administrator'::text NOT NULL,
    branch uuid,
    read_only boolean DEFAULT false NOT NULL,
    expires_at timestamp with time zone,
    CONSTRAINT api_token_user_group_check CHECK ((user_group = ANY (ARRAY['administrator'::text, 'editor'::text, 'writer'::text])))
);


--
-- Name: audit_entry; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_entry (
    id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    actor text NOT NULL,
    kind text NOT NULL,
    subject uuid NOT NULL,
    event text NOT NULL,
    details json NOT NULL
);


--
-- Name: audit_entry_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.audit_entry ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_entry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: backoffice_user; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.backoffice_user (
    id uuid NOT NULL,
    login text NOT NULL,
    name text NOT NULL,
    user_group text NOT NULL,
    branch uuid,
    disabled boolean NOT NULL,
    password_hash text,
    last_sign_in timestamp with time zone,
    CONSTRAINT backoffice_user_user_group_check CHECK ((user_group = ANY (ARRAY['administrator'::text, 'editor'::text, 'writer'::text])))
);


--
-- Name: cluster_node; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.cluster_node (
    name text NOT NULL,
    database_user name DEFAULT CURRENT_USER NOT NULL,
    service text NOT NULL,
    version text NOT NULL,
    state text NOT NULL,
    "position" bigint,
    stamp uuid,
    digest bigint,
    problem text,
    seen_at timestamp with time zone NOT NULL,
    role text DEFAULT 'Unknown'::text NOT NULL,
    extensions text[] DEFAULT '{}'::text[] NOT NULL
);


--
-- Name: dictionary_item; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.dictionary_item (
    id uuid NOT NULL,
    key text NOT NULL,
    definition json NOT NULL
);


--
-- Name: document; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.document (
    id uuid NOT NULL,
    parent_id uuid,
    content_type_id uuid NOT NULL,
    sort_order integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    trashed_at timestamp with time zone,
    trashed_from uuid,
    restricted boolean NOT NULL,
    revision bigint NOT NULL,
    name_keys text[] NOT NULL,
    draft_version_id uuid NOT NULL,
    published_version_id uuid,
    published_variants json NOT NULL,
    CONSTRAINT document_check CHECK (((trashed_at IS NULL) OR (parent_id IS NULL)))
);


--
-- Name: document_schedule; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.document_schedule (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    document_id uuid NOT NULL,
    culture text,
    action text NOT NULL,
    due_at timestamp with time zone NOT NULL,
    zone text,
    created_by text NOT NULL,
    failure text,
    CONSTRAINT document_schedule_action_check CHECK ((action = ANY (ARRAY['publish'::text, 'unpublish'::text])))
);


--
-- Name: document_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.document_version (
    id uuid NOT NULL,
    document_id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by text NOT NULL,
    variants json NOT NULL,
    property_values json NOT NULL,
    template text,
    links uuid[] DEFAULT '{}'::uuid[] NOT NULL,
    staging_id uuid
);


--
-- Name: flyway_schema_history; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);


--
-- Name: item_fingerprint; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.item_fingerprint (
    kind text NOT NULL,
    id uuid NOT NULL,
    fingerprint bigint NOT NULL
);


--
-- Name: job; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.job (
    name text NOT NULL,
    timing text,
    last_run_at timestamp with time zone,
    next_run_at timestamp with time zone,
    requests bigint DEFAULT 0 NOT NULL,
    served bigint DEFAULT 0 NOT NULL
);


--
-- Name: job_run; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.job_run (
    id bigint NOT NULL,
    job text NOT NULL,
    node text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    outcome text NOT NULL,
    error text
);


--
-- Name: job_run_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.job_run ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.job_run_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: known_artifact; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.known_artifact (
    id uuid NOT NULL,
    value text NOT NULL
);


--
-- Name: loose_media_file; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.loose_media_file (
    key text NOT NULL COLLATE pg_catalog."C",
    remove_after timestamp with time zone NOT NULL,
    removing boolean DEFAULT false NOT NULL
);


--
-- Name: media; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.media (
    id uuid NOT NULL,
    parent_id uuid,
    media_type_id uuid NOT NULL,
    sort_order integer NOT NULL,
    trashed_at timestamp with time zone,
    name_key text NOT NULL COLLATE pg_catalog."C",
    file_path text,
    file_key text COLLATE pg_catalog."C",
    revision bigint NOT NULL,
    definition json NOT NULL
);


--
-- Name: media_folder_number; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.media_folder_number
    START WITH 1001
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: queue_consumer; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.queue_consumer (
    name text NOT NULL,
    "position" bigint NOT NULL,
    ordinal integer NOT NULL
);


--
-- Name: queue_head; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.queue_head (
    singleton boolean DEFAULT true NOT NULL,
    origin uuid NOT NULL,
    "position" bigint NOT NULL,
    digest bigint NOT NULL,
    CONSTRAINT queue_head_singleton_check CHECK (singleton)
)
WITH (fillfactor='10');


--
-- Name: queue_instruction; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.queue_instruction (
    "position" bigint NOT NULL,
    ordinal integer NOT NULL,
    kind text NOT NULL,
    subject uuid NOT NULL,
    event text NOT NULL,
    details jsonb NOT NULL
);


--
-- Name: queue_position; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.queue_position (
    "position" bigint NOT NULL,
    stamp uuid DEFAULT gen_random_uuid() NOT NULL,
    digest bigint NOT NULL,
    committed_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);


--
-- Name: rebuild_request; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.rebuild_request (
    node text NOT NULL,
    "position" bigint NOT NULL
);


--
-- Name: redirect; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.redirect (
    id uuid NOT NULL,
    document_id uuid NOT NULL,
    definition json NOT NULL
);


--
-- Name: release; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.release (
    id uuid NOT NULL,
    name text NOT NULL,
    items json NOT NULL,
    state text NOT NULL,
    due_at timestamp with time zone,
    zone text,
    "position" bigint,
    failure text,
    updated_by text NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT release_state_check CHECK ((state = ANY (ARRAY['draft'::text, 'scheduled'::text, 'published'::text, 'failed'::text])))
);


--
-- Name: schema_item; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.schema_item (
    id uuid NOT NULL,
    kind text NOT NULL,
    definition json NOT NULL
);


--
-- Name: site_file; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.site_file (
    id uuid NOT NULL,
    kind text NOT NULL,
    path text NOT NULL,
    bytes bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    stamp text,
    definition json NOT NULL
);


--
-- Name: site_setting; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.site_setting (
    kind text NOT NULL,
    id uuid NOT NULL,
    definition json NOT NULL
);


--
-- Name: replicated_item; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.replicated_item AS
 SELECT schema_item.kind,
    schema_item.id,
    (schema_item.definition)::text AS body
   FROM public.schema_item
UNION ALL
 SELECT 'document'::text AS kind,
    d.id,
    ( SELECT (row_to_json(item.*))::text AS row_to_json
           FROM ( SELECT ( SELECT row_to_json(outline.*) AS row_to_json
                           FROM ( SELECT d.id,
                                    d.parent_id AS "parentId",
                                    d.content_type_id AS "contentType",
                                    d.sort_order AS "sortOrder",
                                    (d.trashed_at IS NOT NULL) AS trashed,
                                    d.restricted,
                                    to_char((d.created_at AT TIME ZONE 'UTC'::text), 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'::text) AS "createDate",
                                    d.published_variants AS variants) outline) AS outline,
                    v.template,
                    COALESCE(v.property_values, '[]'::json) AS "values") item) AS body
   FROM (public.document d
     LEFT JOIN public.document_version v ON ((v.id = d.published_version_id)))
UNION ALL
 SELECT 'draft'::text AS kind,
    d.id,
    ( SELECT (row_to_json(item.*))::text AS row_to_json
           FROM ( SELECT d.id,
                    v.variants,
                    v.template,
                    v.property_values AS "values") item) AS body
   FROM (public.document d
     JOIN public.document_version v ON ((v.id = d.draft_version_id)))
  WHERE (d.draft_version_id IS DISTINCT FROM d.published_version_id)
UNION ALL
 SELECT 'redirect'::text AS kind,
    redirect.id,
    (redirect.definition)::text AS body
   FROM public.redirect
UNION ALL
 SELECT 'dictionary-item'::text AS kind,
    dictionary_item.id,
    (dictionary_item.definition)::text AS body
   FROM public.dictionary_item
UNION ALL
 SELECT 'media'::text AS kind,
    media.id,
    (media.definition)::text AS body
   FROM public.media
UNION ALL
 SELECT 'site-file'::text AS kind,
    site_file.id,
    (site_file.definition)::text AS body
   FROM public.site_file
UNION ALL
 SELECT site_setting.kind,
    site_setting.id,
    (site_setting.definition)::text AS body
   FROM public.site_setting;


--
-- Name: scheduler_lease; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.scheduler_lease (
    singleton boolean DEFAULT true NOT NULL,
    holder text,
    epoch bigint NOT NULL,
    term uuid,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT scheduler_lease_singleton_check CHECK (singleton)
)
WITH (fillfactor='10');


--
-- Name: schema_revision; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.schema_revision (
    singleton boolean DEFAULT true NOT NULL,
    stamp uuid NOT NULL,
    CONSTRAINT schema_revision_singleton_check CHECK (singleton)
);


--
-- Name: sign_in_attempt; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sign_in_attempt (
    login_hash bytea NOT NULL,
    address text NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: site_import; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.site_import (
    id uuid NOT NULL,
    state text NOT NULL,
    dry_run boolean NOT NULL,
    "position" bigint,
    report json NOT NULL,
    seen_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);


--
-- Name: snapshot_key; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.snapshot_key (
    singleton boolean DEFAULT true NOT NULL,
    secret bytea NOT NULL,
    CONSTRAINT snapshot_key_singleton_check CHECK (singleton)
);


--
-- Name: staging; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.staging (
    id uuid NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: stored_file; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stored_file (
    id uuid NOT NULL,
    store text NOT NULL,
    path text COLLATE pg_catalog."C",
    size bigint NOT NULL,
    modified_at timestamp with time zone NOT NULL
);


--
-- Name: stored_file_chunk; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stored_file_chunk (
    file_id uuid NOT NULL,
    start bigint NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY public.stored_file_chunk ALTER COLUMN bytes SET STORAGE EXTERNAL;


--
-- Name: user_session; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.user_session (
    hash bytea NOT NULL,
    user_id uuid NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    used_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: webhook; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook (
    id uuid NOT NULL,
    definition json NOT NULL,
    enabled boolean NOT NULL,
    since bigint NOT NULL,
    secret text NOT NULL,
    former_secret text,
    rotated_at timestamp with time zone
);


--
-- Name: webhook_delivery; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook_delivery (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    webhook_id uuid NOT NULL,
    number bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    "position" bigint NOT NULL,
    event text,
    kind text,
    item_id uuid,
    item_name text,
    cause text,
    purge text,
    state text NOT NULL,
    note text,
    due_at timestamp with time zone,
    finished_at timestamp with time zone,
    attempts integer DEFAULT 0 NOT NULL,
    attempts_before integer DEFAULT 0 NOT NULL,
    attempt_log jsonb DEFAULT '[]'::jsonb NOT NULL,
    CONSTRAINT webhook_delivery_check CHECK (((state = 'PENDING'::text) = (due_at IS NOT NULL)))
);


--
-- Name: webhook_delivery_number_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.webhook_delivery ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.webhook_delivery_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Data for Name: api_token; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_token VALUES ('admin', '\x1d76da9837b49839df9704f5caa3c0e2f15fb3a44a33524289dcb5d1972d6818', '2026-12-24 22:42:13.067597+00', 'c5670696-345a-491d-8a0d-d981702a2552', 'administrator', NULL, false, NULL);
INSERT INTO public.api_token VALUES ('reader', '\x449d5f307b34e524fb9b3b941b4174fe1bec01539659d0c6fa359d3484327c6c', '2026-12-24 22:42:17.438893+00', '1bf112c3-c3f0-4aea-a16d-4d2493551b7f', 'editor', NULL, true, '2999-01-15 09:00:00+00');
INSERT INTO public.api_token VALUES ('news', '\xd21b0287483b5b3ea9791aeb02c43a8ff50a962f3a418b9d6664ea6361bfe421', '2026-12-24 22:42:17.462468+00', '9780cf08-96f2-44f0-ac1c-92b98d828770', 'editor', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', false, NULL);


--
-- Data for Name: audit_entry; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-24 22:42:13.958271+00', 'admin', 'language', '647779b1-8ca3-3d05-8f9e-87728eefd137', 'saved', '{"name":"English (United States)"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-24 22:42:13.958271+00', 'admin', 'language', '76be8b8e-b3a5-3f47-8fc1-78d8be779e24', 'saved', '{"name":"Swedish (Sweden)"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-24 22:42:14.254853+00', 'admin', 'dictionary-item', 'ff950485-99d8-3559-96b1-a0b10f683f9c', 'saved', '{"name":"More"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (4, '2026-12-24 22:42:14.334812+00', 'admin', 'data-type', 'fb77bd73-b9fd-3b0b-9441-3e157c67d871', 'saved', '{"name":"Umbraco.TextBox"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (5, '2026-12-24 22:42:14.334812+00', 'admin', 'content-type', 'bceea85d-88d4-4eba-942c-5d1bb040df49', 'saved', '{"name":"fact"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (6, '2026-12-24 22:42:14.450023+00', 'admin', 'data-type', '728a0464-6b8e-38b7-a16a-e412b74719b0', 'saved', '{"name":"Umbraco.RichText"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (7, '2026-12-24 22:42:14.450023+00', 'admin', 'data-type', '28b9e17f-b795-38e4-81db-470ff1671813', 'saved', '{"name":"Umbraco.Integer"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (8, '2026-12-24 22:42:14.450023+00', 'admin', 'data-type', '7126000d-cb5a-31ea-a138-b88ed6048b10', 'saved', '{"name":"Umbraco.ContentPicker"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (9, '2026-12-24 22:42:14.450023+00', 'admin', 'data-type', 'd0d231ed-143d-31f0-8afa-948891541be8', 'saved', '{"name":"Umbraco.MediaPicker3"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (10, '2026-12-24 22:42:14.450023+00', 'admin', 'data-type', '4c031d4f-c945-3507-b04f-174790cc4313', 'saved', '{"name":"Umbraco.BlockList"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (11, '2026-12-24 22:42:14.450023+00', 'admin', 'content-type', 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', 'saved', '{"name":"page"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (12, '2026-12-24 22:42:14.607535+00', 'admin', 'site-file', 'e09892c1-97d2-3e7c-a442-d3304feebad0', 'saved', '{"name":"partials/footer.html"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (13, '2026-12-24 22:42:14.635917+00', 'admin', 'site-file', '9cac001c-b097-371f-a161-1dfb8cccb374', 'saved', '{"name":"templates/page.html"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (14, '2026-12-24 22:42:14.659569+00', 'admin', 'site-file', '6f7151f7-d5ac-3466-a45a-eb228d5b09a1', 'saved', '{"name":"stylesheets/site.css"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (15, '2026-12-24 22:42:14.71082+00', 'admin', 'data-type', '1df9f033-e6d4-451f-b8d2-e0cbc50a836f', 'saved', '{"name":"Image Cropper"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (16, '2026-12-24 22:42:14.71082+00', 'admin', 'data-type', 'bc1e266c-dac4-4164-bf08-8a1ec6a7143d', 'saved', '{"name":"Upload Article"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (17, '2026-12-24 22:42:14.71082+00', 'admin', 'data-type', '8f430dd6-4e96-447e-9dc0-cb552c8cd1f3', 'saved', '{"name":"Upload Audio"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (18, '2026-12-24 22:42:14.71082+00', 'admin', 'data-type', '84c6b441-31df-4ffe-b67e-67d5bc3ae65a', 'saved', '{"name":"Upload File"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (19, '2026-12-24 22:42:14.71082+00', 'admin', 'data-type', '215cb418-2153-4429-9aef-8c0f0041191b', 'saved', '{"name":"Upload Vector Graphics"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (20, '2026-12-24 22:42:14.71082+00', 'admin', 'data-type', '70575fe7-9812-4396-bbe1-c81a76db71b5', 'saved', '{"name":"Upload Video"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (21, '2026-12-24 22:42:14.71082+00', 'admin', 'content-type', '4c52d8ab-54e6-40cd-999c-7a5f24903e4d', 'saved', '{"name":"File"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (22, '2026-12-24 22:42:14.71082+00', 'admin', 'content-type', 'f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d', 'saved', '{"name":"Folder"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (23, '2026-12-24 22:42:14.71082+00', 'admin', 'content-type', 'cc07b313-0843-4aa8-bbda-871c8da728c8', 'saved', '{"name":"Image"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (24, '2026-12-24 22:42:14.71082+00', 'admin', 'content-type', 'a43e3414-9599-4230-a7d3-943a21b20122', 'saved', '{"name":"Article"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (25, '2026-12-24 22:42:14.71082+00', 'admin', 'content-type', 'a5ddeee0-8fd8-4cee-a658-6f1fcdb00de3', 'saved', '{"name":"Audio"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (26, '2026-12-24 22:42:14.71082+00', 'admin', 'content-type', 'c4b1efcf-a9d5-41c4-9621-e9d273b52a9c', 'saved', '{"name":"Vector Graphics (SVG)"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (27, '2026-12-24 22:42:14.71082+00', 'admin', 'content-type', 'f6c515bb-653c-4bdc-821c-987729ebe327', 'saved', '{"name":"Video"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (28, '2026-12-24 22:42:14.71082+00', 'admin', 'media', 'b24a55ae-dd1f-4274-933d-bda67f383805', 'created', '{"name":"Files","mediaType":"Folder","path":null}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (29, '2026-12-24 22:42:15.145934+00', 'admin', 'media', 'ab311084-db34-459c-87d3-ee1aa0ff0ee6', 'created', '{"name":"quay","mediaType":"Image","path":"llwkhwx8/quay.jpg"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (30, '2026-12-24 22:42:15.254595+00', 'admin', 'media', '4cdedf84-d3c0-4839-a05e-0582b9058837', 'created', '{"name":"report","mediaType":"umbracoMediaArticle","path":"8n5yl4sh/report.pdf"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (31, '2026-12-24 22:42:15.296902+00', 'admin', 'media', '755735dc-71c8-46d9-8491-3885f6bf5f45', 'created', '{"name":"old","mediaType":"File","path":"d8gidbfq/old.txt"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (32, '2026-12-24 22:42:15.336182+00', 'admin', 'media', 'ab311084-db34-459c-87d3-ee1aa0ff0ee6', 'saved', '{"name":"quay","mediaType":"Image","path":"llwkhwx8/quay.jpg"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (33, '2026-12-24 22:42:15.366344+00', 'admin', 'media', '755735dc-71c8-46d9-8491-3885f6bf5f45', 'trashed', '{"name":"old","mediaType":"File","path":"d8gidbfq/old.txt"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (34, '2026-12-24 22:42:15.388445+00', 'admin', 'document', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'created', '{"name":"Home","contentType":"page","versionId":null,"cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (35, '2026-12-24 22:42:15.48125+00', 'admin', 'draft', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'saved', '{"name":"Home","contentType":"page","versionId":"f76f95c7-7be8-4556-ba63-659d0bf61c57","cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (36, '2026-12-24 22:42:15.542459+00', 'admin', 'document', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'published', '{"name":"Home","contentType":"page","versionId":"f76f95c7-7be8-4556-ba63-659d0bf61c57","cultures":[{"culture":"en-US","oldPath":null,"newPath":"/","wasPublic":false,"isPublic":true},{"culture":"sv-SE","oldPath":null,"newPath":"/","wasPublic":false,"isPublic":true}],"purge":["5o40tdx9","lkhazngv","onyt62n4","qi4xowcz","roots"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (37, '2026-12-24 22:42:15.599281+00', 'admin', 'domain', '47021234-b077-3cad-91b3-9593bf419ffc', 'saved', '{"name":"/sv"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (38, '2026-12-24 22:42:15.630438+00', 'admin', 'document', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'created', '{"name":"News","contentType":"page","versionId":null,"cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (39, '2026-12-24 22:42:15.659865+00', 'admin', 'document', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'published', '{"name":"News","contentType":"page","versionId":"54db8315-5757-49ac-9245-3a717d1dfd57","cultures":[{"culture":"en-US","oldPath":null,"newPath":"/news/","wasPublic":false,"isPublic":true}],"purge":["15sfjhqg","nwpd3wq8","on7y3xt4"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (40, '2026-12-24 22:42:15.71167+00', 'admin', 'document', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'created', '{"name":"Old name","contentType":"page","versionId":null,"cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (41, '2026-12-24 22:42:15.746477+00', 'admin', 'document', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'published', '{"name":"Old name","contentType":"page","versionId":"59511ac5-2271-471c-b7f0-8b6a04d587ad","cultures":[{"culture":"en-US","oldPath":null,"newPath":"/news/old-name/","wasPublic":false,"isPublic":true}],"purge":["4smgqwx8","70ks8y4b","e2lhbp6v"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (42, '2026-12-24 22:42:15.77067+00', 'admin', 'draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'saved', '{"name":"Ferry","contentType":"page","versionId":"704b09a9-9fc1-48c4-8e89-906fe279a0fb","cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (43, '2026-12-24 22:42:15.793368+00', 'admin', 'draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'saved', '{"name":"Ferry","contentType":"page","versionId":"6c4cf76c-1763-4aa8-a0da-b6b82cb9aa8a","cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (44, '2026-12-24 22:42:15.819477+00', 'admin', 'document', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'published', '{"name":"Ferry","contentType":"page","versionId":"6c4cf76c-1763-4aa8-a0da-b6b82cb9aa8a","cultures":[{"culture":"en-US","oldPath":"/news/old-name/","newPath":"/news/ferry/","wasPublic":true,"isPublic":true}],"purge":["4smgqwx8","70ks8y4b","repj8ggb"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (45, '2026-12-24 22:42:15.869484+00', 'admin', 'draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'saved', '{"name":"Ferry","contentType":"page","versionId":"915440e5-d72a-45e6-a345-60e1024804b1","cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (46, '2026-12-24 22:42:15.910715+00', 'admin', 'document', '294b04b7-4da7-45db-bd1a-618cf0e52bfd', 'created', '{"name":"Embargoed","contentType":"page","versionId":null,"cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (47, '2026-12-24 22:42:15.951437+00', 'admin', 'document', '294b04b7-4da7-45db-bd1a-618cf0e52bfd', 'scheduled', '{"culture":null,"publishAt":{"instant":"2999-01-15T00:00:00Z","zone":"Asia/Tokyo"},"unpublishAt":null}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (48, '2026-12-24 22:42:15.98466+00', 'admin', 'release', 'cdff496a-675d-4126-933e-484bf216072d', 'saved', '{"name":"Closing"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (49, '2026-12-24 22:42:16.011107+00', 'admin', 'document', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 'created', '{"name":"Members","contentType":"page","versionId":null,"cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (50, '2026-12-24 22:42:16.042814+00', 'admin', 'document', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 'published', '{"name":"Members","contentType":"page","versionId":"9da5a0dd-4cb9-4a65-bafe-0efeb29831ff","cultures":[{"culture":"en-US","oldPath":null,"newPath":"/members/","wasPublic":false,"isPublic":true}],"purge":["ex8t8o86","on7y3xt4","ouzkm50x"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (51, '2026-12-24 22:42:16.079328+00', 'admin', 'document', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 'protected', '{"name":"Members","contentType":"page","versionId":"9da5a0dd-4cb9-4a65-bafe-0efeb29831ff","cultures":[{"culture":"en-US","oldPath":"/members/","newPath":"/members/","wasPublic":true,"isPublic":false}],"purge":["on7y3xt4","ouzkm50x"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (52, '2026-12-24 22:42:16.102663+00', 'admin', 'document', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', 'created', '{"name":"Withdrawn","contentType":"page","versionId":null,"cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (53, '2026-12-24 22:42:16.133969+00', 'admin', 'document', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', 'published', '{"name":"Withdrawn","contentType":"page","versionId":"cb688b30-9b01-486a-a77f-147f4f0eae9f","cultures":[{"culture":"en-US","oldPath":null,"newPath":"/withdrawn/","wasPublic":false,"isPublic":true}],"purge":["6x1kw7c4","on7y3xt4","rruh0mrb"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (54, '2026-12-24 22:42:16.176653+00', 'admin', 'document', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', 'unpublished', '{"name":"Withdrawn","contentType":"page","versionId":null,"cultures":[{"culture":"en-US","oldPath":"/withdrawn/","newPath":null,"wasPublic":true,"isPublic":false}],"purge":["6x1kw7c4","on7y3xt4"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (55, '2026-12-24 22:42:16.206342+00', 'admin', 'document', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 'created', '{"name":"Binned","contentType":"page","versionId":null,"cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (56, '2026-12-24 22:42:16.231799+00', 'admin', 'document', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 'published', '{"name":"Binned","contentType":"page","versionId":"e837c379-e2a0-420b-acf2-50cb0618a9a8","cultures":[{"culture":"en-US","oldPath":null,"newPath":"/news/binned/","wasPublic":false,"isPublic":true}],"purge":["218vd1m1","4smgqwx8","7rs4nptp"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (57, '2026-12-24 22:42:16.26198+00', 'admin', 'document', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 'trashed', '{"name":"Binned","contentType":"page","versionId":"e837c379-e2a0-420b-acf2-50cb0618a9a8","cultures":[{"culture":"en-US","oldPath":"/news/binned/","newPath":null,"wasPublic":true,"isPublic":false}],"purge":["4smgqwx8","7rs4nptp"]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (58, '2026-12-24 22:42:16.710873+00', 'admin', 'user', '5ef0bbeb-b236-49d0-b16b-f92b9ffb7a56', 'created', '{"login":"administrator","name":"administrator","group":"administrator","branch":null,"disabled":false}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (59, '2026-12-24 22:42:16.942856+00', 'admin', 'user', '515ea8f2-75a7-4d74-925b-d9068cdbbe66', 'created', '{"login":"news-writer","name":"news-writer","group":"writer","branch":"f217cb80-a7ab-4604-bc26-5c82d07ceae2","disabled":false}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (60, '2026-12-24 22:42:17.145745+00', 'admin', 'user', '3ec9dc05-9b80-4f48-9460-8b7b243daacb', 'created', '{"login":"disabled-editor","name":"disabled-editor","group":"editor","branch":null,"disabled":true}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (61, '2026-12-24 22:42:17.396908+00', 'news-writer', 'user', '515ea8f2-75a7-4d74-925b-d9068cdbbe66', 'signed-in', '{"login":"news-writer","name":"news-writer","group":"writer","branch":"f217cb80-a7ab-4604-bc26-5c82d07ceae2","disabled":false}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (62, '2026-12-24 22:42:17.432351+00', 'admin', 'token', '1bf112c3-c3f0-4aea-a16d-4d2493551b7f', 'created', '{"id":"1bf112c3-c3f0-4aea-a16d-4d2493551b7f","name":"reader","group":"editor","branch":null,"readOnly":true,"expiresAt":"2999-01-15T09:00:00Z","createdAt":"2026-12-24T22:42:17.438893Z"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (63, '2026-12-24 22:42:17.458419+00', 'admin', 'token', '9780cf08-96f2-44f0-ac1c-92b98d828770', 'created', '{"id":"9780cf08-96f2-44f0-ac1c-92b98d828770","name":"news","group":"editor","branch":"f217cb80-a7ab-4604-bc26-5c82d07ceae2","readOnly":false,"expiresAt":null,"createdAt":"2026-12-24T22:42:17.462468Z"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (64, '2026-12-24 22:42:17.472906+00', 'admin', 'token', 'fe6b0271-58c4-4972-91a5-c16f0ac15669', 'created', '{"id":"fe6b0271-58c4-4972-91a5-c16f0ac15669","name":"revoked","group":"administrator","branch":null,"readOnly":false,"expiresAt":null,"createdAt":"2026-12-24T22:42:17.475095Z"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (65, '2026-12-24 22:42:17.490069+00', 'admin', 'token', 'fe6b0271-58c4-4972-91a5-c16f0ac15669', 'revoked', '{"id":"fe6b0271-58c4-4972-91a5-c16f0ac15669","name":"revoked","group":"administrator","branch":null,"readOnly":false,"expiresAt":null,"createdAt":"2026-12-24T22:42:17.475095Z"}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (66, '2026-12-24 22:42:17.51665+00', 'admin', 'webhook', '9c4b85cb-3ad9-4067-9f39-55f11cb946fb', 'created', '{"name":"Shop","host":"http://127.0.0.1:26302","enabled":true}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (67, '2026-12-24 22:42:17.560571+00', 'admin', 'draft', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'saved', '{"name":"News","contentType":"page","versionId":"4c00fb3c-f526-49f6-b8a2-0e1d20efece5","cultures":[],"purge":[]}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (68, '2026-12-24 22:42:17.592418+00', 'admin', 'document', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'published', '{"name":"News","contentType":"page","versionId":"4c00fb3c-f526-49f6-b8a2-0e1d20efece5","cultures":[{"culture":"en-US","oldPath":"/news/","newPath":"/news/","wasPublic":true,"isPublic":true}],"purge":["15sfjhqg","on7y3xt4"]}');


--
-- Data for Name: backoffice_user; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.backoffice_user VALUES ('5ef0bbeb-b236-49d0-b16b-f92b9ffb7a56', 'administrator', 'administrator', 'administrator', NULL, false, '$argon2id$v=19$m=19456,t=2,p=1$8+LuwgY2Q52TSjF85uMxDA$MNTQxcZNAjzvLMZJMDODG6PiHEYuMJhpDQwC8We2SnQ', NULL);
INSERT INTO public.backoffice_user VALUES ('3ec9dc05-9b80-4f48-9460-8b7b243daacb', 'disabled-editor', 'disabled-editor', 'editor', NULL, true, '$argon2id$v=19$m=19456,t=2,p=1$XmBMtqW4mTvSkJW/J8jsuw$R2aI6rtP6GQr3ONDOuSed6FaaGVRLH4fvKYE2efHyec', NULL);
INSERT INTO public.backoffice_user VALUES ('515ea8f2-75a7-4d74-925b-d9068cdbbe66', 'news-writer', 'news-writer', 'writer', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', false, '$argon2id$v=19$m=19456,t=2,p=1$K26r3oKNvlzLysKiEOt/Bg$CCVz56dzYw4QtH0OzPFRHzhBlD1CQ4C/z4Fu2z8Au9M', '2026-12-24 22:42:17.398221+00');


--
-- Data for Name: cluster_node; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.cluster_node VALUES ('replica', 'antumbra', 'delivery', '0.1.0', 'following', 37, '385b2e40-97bb-46db-be42-db55614a4926', -1533979268088309002, NULL, '2026-12-24 22:42:17.847242+00', 'Subscriber', '{"job digest-repair","job index-snapshot","job loose-file-removal","job queue-pruning","job staging-removal","job stale-node-removal","job temporary-file-removal","job trash-emptying","job version-cleanup","job webhook-log-pruning"}');
INSERT INTO public.cluster_node VALUES ('backoffice', 'antumbra', 'backoffice', '0.1.0', 'serving', NULL, NULL, NULL, NULL, '2026-12-24 22:42:18.426492+00', 'SchedulingPublisher', '{"job digest-repair","job index-snapshot","job loose-file-removal","job queue-pruning","job staging-removal","job stale-node-removal","job temporary-file-removal","job trash-emptying","job version-cleanup","job webhook-log-pruning"}');


--
-- Data for Name: dictionary_item; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dictionary_item VALUES ('ff950485-99d8-3559-96b1-a0b10f683f9c', 'More', '{"key":"More","translations":{"en-US":"Read more","sv-SE":"Läs mer"}}');


--
-- Data for Name: document; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.document VALUES ('4fb931b0-5dca-428a-9245-0d56a72a0bdb', NULL, 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', 0, '2026-12-24 22:42:15.388445+00', NULL, NULL, false, 3, '{en-US/home,sv-SE/hem}', 'f76f95c7-7be8-4556-ba63-659d0bf61c57', 'f76f95c7-7be8-4556-ba63-659d0bf61c57', '[{"culture":"en-US","name":"Home","urlSegment":"home","updateDate":"2026-12-24T22:42:15.542459Z"},{"culture":"sv-SE","name":"Hem","urlSegment":"hem","updateDate":"2026-12-24T22:42:15.542459Z"}]');
INSERT INTO public.document VALUES ('72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', 0, '2026-12-24 22:42:15.71167+00', NULL, NULL, false, 6, '{en-US/ferry}', '915440e5-d72a-45e6-a345-60e1024804b1', '6c4cf76c-1763-4aa8-a0da-b6b82cb9aa8a', '[{"culture":"en-US","name":"Ferry","urlSegment":"ferry","updateDate":"2026-12-24T22:42:15.819477Z"}]');
INSERT INTO public.document VALUES ('294b04b7-4da7-45db-bd1a-618cf0e52bfd', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', 1, '2026-12-24 22:42:15.910715+00', NULL, NULL, false, 2, '{en-US/embargoed}', '87598a4c-c8ab-4065-bf59-272aba0f0a9a', NULL, '[]');
INSERT INTO public.document VALUES ('7ae2ef8f-24d1-4282-901f-f491e8845cc3', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', 1, '2026-12-24 22:42:16.011107+00', NULL, NULL, true, 3, '{en-US/members}', '9da5a0dd-4cb9-4a65-bafe-0efeb29831ff', '9da5a0dd-4cb9-4a65-bafe-0efeb29831ff', '[{"culture":"en-US","name":"Members","urlSegment":"members","updateDate":"2026-12-24T22:42:16.042814Z"}]');
INSERT INTO public.document VALUES ('2a1fd8ab-bef3-4125-98e1-99b8688b4764', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', 2, '2026-12-24 22:42:16.102663+00', NULL, NULL, false, 3, '{en-US/withdrawn}', 'cb688b30-9b01-486a-a77f-147f4f0eae9f', NULL, '[]');
INSERT INTO public.document VALUES ('5bb5776c-6e7e-458d-9d73-f9ad419243ee', NULL, 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', 2, '2026-12-24 22:42:16.206342+00', '2026-12-24 22:42:16.26198+00', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', false, 3, '{en-US/binned}', 'e837c379-e2a0-420b-acf2-50cb0618a9a8', 'e837c379-e2a0-420b-acf2-50cb0618a9a8', '[{"culture":"en-US","name":"Binned","urlSegment":"binned","updateDate":"2026-12-24T22:42:16.231799Z"}]');
INSERT INTO public.document VALUES ('f217cb80-a7ab-4604-bc26-5c82d07ceae2', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', 0, '2026-12-24 22:42:15.630438+00', NULL, NULL, false, 4, '{en-US/news}', '4c00fb3c-f526-49f6-b8a2-0e1d20efece5', '4c00fb3c-f526-49f6-b8a2-0e1d20efece5', '[{"culture":"en-US","name":"News","urlSegment":"news","updateDate":"2026-12-24T22:42:17.592418Z"}]');


--
-- Data for Name: document_schedule; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.document_schedule VALUES ('a8b32222-9a94-4026-8566-084c831617e3', '294b04b7-4da7-45db-bd1a-618cf0e52bfd', NULL, 'publish', '2999-01-15 00:00:00+00', 'Asia/Tokyo', 'admin', NULL);


--
-- Data for Name: document_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.document_version VALUES ('d291fac0-6874-4d7c-b0a3-b121aeca8059', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', '2026-12-24 22:42:15.388445+00', 'admin', '[{"culture":"en-US","name":"Home","urlSegment":"home","updateDate":"2026-12-24T22:42:15.388445Z"}]', '[{"alias":"photo","culture":null,"segment":null,"value":[{"key":"ab311084-db34-459c-87d3-ee1aa0ff0ee6","mediaKey":"ab311084-db34-459c-87d3-ee1aa0ff0ee6"}]},{"alias":"title","culture":"en-US","segment":null,"value":"Welcome"}]', NULL, '{ab311084-db34-459c-87d3-ee1aa0ff0ee6}', NULL);
INSERT INTO public.document_version VALUES ('f76f95c7-7be8-4556-ba63-659d0bf61c57', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', '2026-12-24 22:42:15.48125+00', 'admin', '[{"culture":"en-US","name":"Home","urlSegment":"home","updateDate":"2026-12-24T22:42:15.388445Z"},{"culture":"sv-SE","name":"Hem","urlSegment":"hem","updateDate":"2026-12-24T22:42:15.481250Z"}]', '[{"alias":"photo","culture":null,"segment":null,"value":[{"key":"ab311084-db34-459c-87d3-ee1aa0ff0ee6","mediaKey":"ab311084-db34-459c-87d3-ee1aa0ff0ee6"}]},{"alias":"title","culture":"en-US","segment":null,"value":"Welcome"},{"alias":"title","culture":"sv-SE","segment":null,"value":"Välkommen"}]', NULL, '{ab311084-db34-459c-87d3-ee1aa0ff0ee6}', NULL);
INSERT INTO public.document_version VALUES ('54db8315-5757-49ac-9245-3a717d1dfd57', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', '2026-12-24 22:42:15.630438+00', 'admin', '[{"culture":"en-US","name":"News","urlSegment":"news","updateDate":"2026-12-24T22:42:15.630438Z"}]', '[{"alias":"title","culture":"en-US","segment":null,"value":"News"}]', NULL, '{}', NULL);
INSERT INTO public.document_version VALUES ('59511ac5-2271-471c-b7f0-8b6a04d587ad', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', '2026-12-24 22:42:15.71167+00', 'admin', '[{"culture":"en-US","name":"Old name","urlSegment":"old-name","updateDate":"2026-12-24T22:42:15.711670Z"}]', '[{"alias":"body","culture":null,"segment":null,"value":{"markup":"<p>The ferry <a href=\"/media/8n5yl4sh/report.pdf\">report</a></p>"}},{"alias":"next","culture":null,"segment":null,"value":"umb://document/4fb931b05dca428a92450d56a72a0bdb"},{"alias":"rows","culture":null,"segment":null,"value":{"layout":{"Umbraco.BlockList":[{"contentKey":"3ea8e527-7bfe-409b-b5c7-2b7f125d783e"}]},"contentData":[{"key":"3ea8e527-7bfe-409b-b5c7-2b7f125d783e","contentTypeKey":"bceea85d-88d4-4eba-942c-5d1bb040df49","values":[{"alias":"text","value":"Two boats"}]}]}},{"alias":"seats","culture":null,"segment":null,"value":12},{"alias":"title","culture":"en-US","segment":null,"value":"First"}]', NULL, '{4fb931b0-5dca-428a-9245-0d56a72a0bdb}', NULL);
INSERT INTO public.document_version VALUES ('704b09a9-9fc1-48c4-8e89-906fe279a0fb', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', '2026-12-24 22:42:15.77067+00', 'admin', '[{"culture":"en-US","name":"Ferry","urlSegment":"ferry","updateDate":"2026-12-24T22:42:15.770670Z"}]', '[{"alias":"body","culture":null,"segment":null,"value":{"markup":"<p>The ferry <a href=\"/media/8n5yl4sh/report.pdf\">report</a></p>"}},{"alias":"next","culture":null,"segment":null,"value":"umb://document/4fb931b05dca428a92450d56a72a0bdb"},{"alias":"rows","culture":null,"segment":null,"value":{"layout":{"Umbraco.BlockList":[{"contentKey":"3ea8e527-7bfe-409b-b5c7-2b7f125d783e"}]},"contentData":[{"key":"3ea8e527-7bfe-409b-b5c7-2b7f125d783e","contentTypeKey":"bceea85d-88d4-4eba-942c-5d1bb040df49","values":[{"alias":"text","value":"Two boats"}]}]}},{"alias":"seats","culture":null,"segment":null,"value":12},{"alias":"title","culture":"en-US","segment":null,"value":"First"}]', NULL, '{4fb931b0-5dca-428a-9245-0d56a72a0bdb}', NULL);
INSERT INTO public.document_version VALUES ('6c4cf76c-1763-4aa8-a0da-b6b82cb9aa8a', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', '2026-12-24 22:42:15.793368+00', 'admin', '[{"culture":"en-US","name":"Ferry","urlSegment":"ferry","updateDate":"2026-12-24T22:42:15.793368Z"}]', '[{"alias":"body","culture":null,"segment":null,"value":{"markup":"<p>The ferry <a href=\"/media/8n5yl4sh/report.pdf\">report</a></p>"}},{"alias":"next","culture":null,"segment":null,"value":"umb://document/4fb931b05dca428a92450d56a72a0bdb"},{"alias":"rows","culture":null,"segment":null,"value":{"layout":{"Umbraco.BlockList":[{"contentKey":"3ea8e527-7bfe-409b-b5c7-2b7f125d783e"}]},"contentData":[{"key":"3ea8e527-7bfe-409b-b5c7-2b7f125d783e","contentTypeKey":"bceea85d-88d4-4eba-942c-5d1bb040df49","values":[{"alias":"text","value":"Two boats"}]}]}},{"alias":"seats","culture":null,"segment":null,"value":12},{"alias":"title","culture":"en-US","segment":null,"value":"Second"}]', NULL, '{4fb931b0-5dca-428a-9245-0d56a72a0bdb}', NULL);
INSERT INTO public.document_version VALUES ('915440e5-d72a-45e6-a345-60e1024804b1', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', '2026-12-24 22:42:15.869484+00', 'admin', '[{"culture":"en-US","name":"Ferry","urlSegment":"ferry","updateDate":"2026-12-24T22:42:15.869484Z"}]', '[{"alias":"body","culture":null,"segment":null,"value":{"markup":"<p>The ferry <a href=\"/media/8n5yl4sh/report.pdf\">report</a></p>"}},{"alias":"next","culture":null,"segment":null,"value":"umb://document/4fb931b05dca428a92450d56a72a0bdb"},{"alias":"rows","culture":null,"segment":null,"value":{"layout":{"Umbraco.BlockList":[{"contentKey":"3ea8e527-7bfe-409b-b5c7-2b7f125d783e"}]},"contentData":[{"key":"3ea8e527-7bfe-409b-b5c7-2b7f125d783e","contentTypeKey":"bceea85d-88d4-4eba-942c-5d1bb040df49","values":[{"alias":"text","value":"Two boats"}]}]}},{"alias":"seats","culture":null,"segment":null,"value":12},{"alias":"title","culture":"en-US","segment":null,"value":"Not yet public"}]', NULL, '{4fb931b0-5dca-428a-9245-0d56a72a0bdb}', NULL);
INSERT INTO public.document_version VALUES ('87598a4c-c8ab-4065-bf59-272aba0f0a9a', '294b04b7-4da7-45db-bd1a-618cf0e52bfd', '2026-12-24 22:42:15.910715+00', 'admin', '[{"culture":"en-US","name":"Embargoed","urlSegment":"embargoed","updateDate":"2026-12-24T22:42:15.910715Z"}]', '[{"alias":"title","culture":"en-US","segment":null,"value":"Soon"}]', NULL, '{}', NULL);
INSERT INTO public.document_version VALUES ('9da5a0dd-4cb9-4a65-bafe-0efeb29831ff', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', '2026-12-24 22:42:16.011107+00', 'admin', '[{"culture":"en-US","name":"Members","urlSegment":"members","updateDate":"2026-12-24T22:42:16.011107Z"}]', '[{"alias":"title","culture":"en-US","segment":null,"value":"Members"}]', NULL, '{}', NULL);
INSERT INTO public.document_version VALUES ('cb688b30-9b01-486a-a77f-147f4f0eae9f', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', '2026-12-24 22:42:16.102663+00', 'admin', '[{"culture":"en-US","name":"Withdrawn","urlSegment":"withdrawn","updateDate":"2026-12-24T22:42:16.102663Z"}]', '[{"alias":"title","culture":"en-US","segment":null,"value":"Withdrawn"}]', NULL, '{}', NULL);
INSERT INTO public.document_version VALUES ('e837c379-e2a0-420b-acf2-50cb0618a9a8', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', '2026-12-24 22:42:16.206342+00', 'admin', '[{"culture":"en-US","name":"Binned","urlSegment":"binned","updateDate":"2026-12-24T22:42:16.206342Z"}]', '[{"alias":"title","culture":"en-US","segment":null,"value":"Binned"}]', NULL, '{}', NULL);
INSERT INTO public.document_version VALUES ('4c00fb3c-f526-49f6-b8a2-0e1d20efece5', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', '2026-12-24 22:42:17.560571+00', 'admin', '[{"culture":"en-US","name":"News","urlSegment":"news","updateDate":"2026-12-24T22:42:17.560571Z"}]', '[{"alias":"title","culture":"en-US","segment":null,"value":"All the news"}]', NULL, '{}', NULL);


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'queue', 'SQL', 'db/migration/V1__queue.sql', -1461643704, 'antumbra', '2026-12-24 22:42:12.69543', 13, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'content', 'SQL', 'db/migration/V2__content.sql', -930147874, 'antumbra', '2026-12-24 22:42:12.69543', 24, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'backoffice', 'SQL', 'db/migration/V3__backoffice.sql', -770888010, 'antumbra', '2026-12-24 22:42:12.69543', 6, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'cluster', 'SQL', 'db/migration/V4__cluster.sql', 1894547074, 'antumbra', '2026-12-24 22:42:12.69543', 7, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'election and jobs', 'SQL', 'db/migration/V5__election_and_jobs.sql', 1842864681, 'antumbra', '2026-12-24 22:42:12.69543', 11, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'schedules', 'SQL', 'db/migration/V6__schedules.sql', -34301036, 'antumbra', '2026-12-24 22:42:12.69543', 12, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'redirects dictionary audit', 'SQL', 'db/migration/V7__redirects_dictionary_audit.sql', 655071671, 'antumbra', '2026-12-24 22:42:12.69543', 14, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'stored files', 'SQL', 'db/migration/V8__stored_files.sql', -1746867297, 'antumbra', '2026-12-24 22:42:12.69543', 7, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'media and site files', 'SQL', 'db/migration/V9__media_and_site_files.sql', -966099454, 'antumbra', '2026-12-24 22:42:12.69543', 16, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'staging', 'SQL', 'db/migration/V10__staging.sql', -858281939, 'antumbra', '2026-12-24 22:42:12.69543', 5, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'site settings', 'SQL', 'db/migration/V11__site_settings.sql', 446220045, 'antumbra', '2026-12-24 22:42:12.69543', 7, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'branches', 'SQL', 'db/migration/V12__branches.sql', 871913269, 'antumbra', '2026-12-24 22:42:12.69543', 4, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'users', 'SQL', 'db/migration/V13__users.sql', -288395146, 'antumbra', '2026-12-24 22:42:12.69543', 18, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'branches by level', 'SQL', 'db/migration/V14__branches_by_level.sql', -1255613326, 'antumbra', '2026-12-24 22:42:12.69543', 3, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'queue consumers', 'SQL', 'db/migration/V15__queue_consumers.sql', -1298350656, 'antumbra', '2026-12-24 22:42:12.69543', 9, true);
INSERT INTO public.flyway_schema_history VALUES (16, '17', 'webhooks', 'SQL', 'db/migration/V17__webhooks.sql', 220292866, 'antumbra', '2026-12-24 22:42:12.69543', 9, true);
INSERT INTO public.flyway_schema_history VALUES (17, '19', 'snapshot key', 'SQL', 'db/migration/V19__snapshot_key.sql', 1306700228, 'antumbra', '2026-12-24 22:42:12.69543', 5, true);


--
-- Data for Name: item_fingerprint; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.item_fingerprint VALUES ('language', '647779b1-8ca3-3d05-8f9e-87728eefd137', -1720106882576744936);
INSERT INTO public.item_fingerprint VALUES ('language', '76be8b8e-b3a5-3f47-8fc1-78d8be779e24', -8985689079617974668);
INSERT INTO public.item_fingerprint VALUES ('dictionary-item', 'ff950485-99d8-3559-96b1-a0b10f683f9c', -4780709948026862870);
INSERT INTO public.item_fingerprint VALUES ('content-type', 'bceea85d-88d4-4eba-942c-5d1bb040df49', 4154497275863263864);
INSERT INTO public.item_fingerprint VALUES ('data-type', 'fb77bd73-b9fd-3b0b-9441-3e157c67d871', 9151139401840297758);
INSERT INTO public.item_fingerprint VALUES ('content-type', 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', -6712498780110388125);
INSERT INTO public.item_fingerprint VALUES ('data-type', '728a0464-6b8e-38b7-a16a-e412b74719b0', 8920067627313150182);
INSERT INTO public.item_fingerprint VALUES ('data-type', '28b9e17f-b795-38e4-81db-470ff1671813', 1190588309899532996);
INSERT INTO public.item_fingerprint VALUES ('data-type', '7126000d-cb5a-31ea-a138-b88ed6048b10', -4376394200696082798);
INSERT INTO public.item_fingerprint VALUES ('data-type', 'd0d231ed-143d-31f0-8afa-948891541be8', -4911799722845322287);
INSERT INTO public.item_fingerprint VALUES ('data-type', '4c031d4f-c945-3507-b04f-174790cc4313', -1139286064613520563);
INSERT INTO public.item_fingerprint VALUES ('site-file', 'e09892c1-97d2-3e7c-a442-d3304feebad0', 7680852919715930625);
INSERT INTO public.item_fingerprint VALUES ('site-file', '9cac001c-b097-371f-a161-1dfb8cccb374', 7444191767944501594);
INSERT INTO public.item_fingerprint VALUES ('site-file', '6f7151f7-d5ac-3466-a45a-eb228d5b09a1', 6471325752275363607);
INSERT INTO public.item_fingerprint VALUES ('content-type', '4c52d8ab-54e6-40cd-999c-7a5f24903e4d', -344251798320441467);
INSERT INTO public.item_fingerprint VALUES ('content-type', 'f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d', -1999931577313479525);
INSERT INTO public.item_fingerprint VALUES ('content-type', 'cc07b313-0843-4aa8-bbda-871c8da728c8', 8003171234379706756);
INSERT INTO public.item_fingerprint VALUES ('content-type', 'a43e3414-9599-4230-a7d3-943a21b20122', -6624273376008877710);
INSERT INTO public.item_fingerprint VALUES ('content-type', 'a5ddeee0-8fd8-4cee-a658-6f1fcdb00de3', -6385881771905178654);
INSERT INTO public.item_fingerprint VALUES ('content-type', 'c4b1efcf-a9d5-41c4-9621-e9d273b52a9c', 2377245252127808488);
INSERT INTO public.item_fingerprint VALUES ('content-type', 'f6c515bb-653c-4bdc-821c-987729ebe327', -3671259578605436111);
INSERT INTO public.item_fingerprint VALUES ('media', 'b24a55ae-dd1f-4274-933d-bda67f383805', -3576860506268017111);
INSERT INTO public.item_fingerprint VALUES ('data-type', '1df9f033-e6d4-451f-b8d2-e0cbc50a836f', -6457979239270937196);
INSERT INTO public.item_fingerprint VALUES ('data-type', 'bc1e266c-dac4-4164-bf08-8a1ec6a7143d', -4255042913580240785);
INSERT INTO public.item_fingerprint VALUES ('data-type', '8f430dd6-4e96-447e-9dc0-cb552c8cd1f3', 8215919434010556371);
INSERT INTO public.item_fingerprint VALUES ('data-type', '84c6b441-31df-4ffe-b67e-67d5bc3ae65a', 5243517707621364926);
INSERT INTO public.item_fingerprint VALUES ('data-type', '215cb418-2153-4429-9aef-8c0f0041191b', -6395608696739068162);
INSERT INTO public.item_fingerprint VALUES ('data-type', '70575fe7-9812-4396-bbe1-c81a76db71b5', -435491246352011515);
INSERT INTO public.item_fingerprint VALUES ('media', '4cdedf84-d3c0-4839-a05e-0582b9058837', 9111919389255235737);
INSERT INTO public.item_fingerprint VALUES ('media', 'ab311084-db34-459c-87d3-ee1aa0ff0ee6', -7924044760721106279);
INSERT INTO public.item_fingerprint VALUES ('media', '755735dc-71c8-46d9-8491-3885f6bf5f45', 1413622876593622749);
INSERT INTO public.item_fingerprint VALUES ('document', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 226659300623453807);
INSERT INTO public.item_fingerprint VALUES ('domain', '47021234-b077-3cad-91b3-9593bf419ffc', 5539738808929982759);
INSERT INTO public.item_fingerprint VALUES ('redirect', '8bb3494c-a7aa-363f-898c-81fb0ba9367e', -1405792820934328079);
INSERT INTO public.item_fingerprint VALUES ('document', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', -8891940496226742092);
INSERT INTO public.item_fingerprint VALUES ('draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', -3116157502856819254);
INSERT INTO public.item_fingerprint VALUES ('draft', '294b04b7-4da7-45db-bd1a-618cf0e52bfd', -1346476785194854536);
INSERT INTO public.item_fingerprint VALUES ('document', '294b04b7-4da7-45db-bd1a-618cf0e52bfd', 314701318106760375);
INSERT INTO public.item_fingerprint VALUES ('document', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 7663043513962921062);
INSERT INTO public.item_fingerprint VALUES ('draft', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', -3824299259167017981);
INSERT INTO public.item_fingerprint VALUES ('document', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', -7902214256078820829);
INSERT INTO public.item_fingerprint VALUES ('document', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 3578749734599205899);
INSERT INTO public.item_fingerprint VALUES ('document', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', -2443281423547923686);


--
-- Data for Name: job; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.job VALUES ('trash-emptying', 'off', NULL, NULL, 0, 0);
INSERT INTO public.job VALUES ('staging-removal', 'every PT1H', NULL, '2026-12-24 22:45:14.051011+00', 0, 0);
INSERT INTO public.job VALUES ('digest-repair', 'every PT5M', NULL, '2026-12-24 22:45:14.076728+00', 0, 0);
INSERT INTO public.job VALUES ('webhook-log-pruning', 'every PT10M', NULL, '2026-12-24 22:45:14.11102+00', 0, 0);
INSERT INTO public.job VALUES ('version-cleanup', 'every PT24H', NULL, '2026-12-24 22:45:14.223526+00', 0, 0);
INSERT INTO public.job VALUES ('stale-node-removal', 'every PT10M', NULL, '2026-12-24 22:45:14.307467+00', 0, 0);
INSERT INTO public.job VALUES ('loose-file-removal', 'every PT1H', NULL, '2026-12-24 22:45:14.332169+00', 0, 0);
INSERT INTO public.job VALUES ('queue-pruning', 'every PT1H', NULL, '2026-12-24 22:45:14.371719+00', 0, 0);


--
-- Data for Name: job_run; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: known_artifact; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: loose_media_file; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: media; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.media VALUES ('b24a55ae-dd1f-4274-933d-bda67f383805', NULL, 'f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d', 0, NULL, 'files', NULL, NULL, 1, '{"id":"b24a55ae-dd1f-4274-933d-bda67f383805","parentId":null,"mediaType":"f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d","sortOrder":0,"trashedAt":null,"name":"Files","createDate":"2026-12-24T22:42:14.710820Z","updateDate":"2026-12-24T22:42:14.710820Z","file":null,"framing":{"focalPoint":null,"crops":[]},"values":[]}');
INSERT INTO public.media VALUES ('4cdedf84-d3c0-4839-a05e-0582b9058837', 'b24a55ae-dd1f-4274-933d-bda67f383805', 'a43e3414-9599-4230-a7d3-943a21b20122', 1, NULL, 'report', '8n5yl4sh/report.pdf', '8n5yl4sh/report.pdf', 1, '{"id":"4cdedf84-d3c0-4839-a05e-0582b9058837","parentId":"b24a55ae-dd1f-4274-933d-bda67f383805","mediaType":"a43e3414-9599-4230-a7d3-943a21b20122","sortOrder":1,"trashedAt":null,"name":"report","createDate":"2026-12-24T22:42:15.254595Z","updateDate":"2026-12-24T22:42:15.254595Z","file":{"path":"8n5yl4sh/report.pdf","key":"8n5yl4sh/report.pdf","contentType":"application/pdf","bytes":9,"sha256":"e5c62df5dab5c87b6a015ef3d43597074d1eec433b15f51aec63b8582d0e4ab4","picture":null,"inline":true},"framing":{"focalPoint":null,"crops":[]},"values":[]}');
INSERT INTO public.media VALUES ('ab311084-db34-459c-87d3-ee1aa0ff0ee6', 'b24a55ae-dd1f-4274-933d-bda67f383805', 'cc07b313-0843-4aa8-bbda-871c8da728c8', 0, NULL, 'quay', 'llwkhwx8/quay.jpg', 'llwkhwx8/quay.jpg', 2, '{"id":"ab311084-db34-459c-87d3-ee1aa0ff0ee6","parentId":"b24a55ae-dd1f-4274-933d-bda67f383805","mediaType":"cc07b313-0843-4aa8-bbda-871c8da728c8","sortOrder":0,"trashedAt":null,"name":"quay","createDate":"2026-12-24T22:42:15.145934Z","updateDate":"2026-12-24T22:42:15.336182Z","file":{"path":"llwkhwx8/quay.jpg","key":"llwkhwx8/quay.jpg","contentType":"image/jpeg","bytes":866,"sha256":"aeb4344f1e2a1383b1dff04afbf5cd3d9bf76f22626f3c43257f0e9e5682829c","picture":{"width":40,"height":20,"orientation":1,"animated":false},"inline":true},"framing":{"focalPoint":{"left":0.25,"top":0.5},"crops":[]},"values":[]}');
INSERT INTO public.media VALUES ('755735dc-71c8-46d9-8491-3885f6bf5f45', NULL, '4c52d8ab-54e6-40cd-999c-7a5f24903e4d', 2, '2026-12-24 22:42:15.366344+00', 'old', 'd8gidbfq/old.txt', 'd8gidbfq/old.txt', 2, '{"id":"755735dc-71c8-46d9-8491-3885f6bf5f45","parentId":"b24a55ae-dd1f-4274-933d-bda67f383805","mediaType":"4c52d8ab-54e6-40cd-999c-7a5f24903e4d","sortOrder":2,"trashedAt":"2026-12-24T22:42:15.366344Z","name":"old","createDate":"2026-12-24T22:42:15.296902Z","updateDate":"2026-12-24T22:42:15.296902Z","file":{"path":"d8gidbfq/old.txt","key":"d8gidbfq/old.txt","contentType":"text/plain","bytes":11,"sha256":"c8f1506a7d60a32e0097661fdc16aa9b24609db5c78302244e8c1c884975357f","picture":null,"inline":true},"framing":{"focalPoint":null,"crops":[]},"values":[]}');


--
-- Data for Name: queue_consumer; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_consumer VALUES ('webhooks', 37, 2147483647);


--
-- Data for Name: queue_head; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_head VALUES (true, '3394a5c6-1a42-482f-8c23-c00c06e893b4', 37, -1533979268088309002);


--
-- Data for Name: queue_instruction; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_instruction VALUES (1, 1, 'language', '647779b1-8ca3-3d05-8f9e-87728eefd137', 'saved', '{"name": "English (United States)"}');
INSERT INTO public.queue_instruction VALUES (1, 2, 'language', '76be8b8e-b3a5-3f47-8fc1-78d8be779e24', 'saved', '{"name": "Swedish (Sweden)"}');
INSERT INTO public.queue_instruction VALUES (2, 1, 'dictionary-item', 'ff950485-99d8-3559-96b1-a0b10f683f9c', 'saved', '{"name": "More"}');
INSERT INTO public.queue_instruction VALUES (3, 1, 'data-type', 'fb77bd73-b9fd-3b0b-9441-3e157c67d871', 'saved', '{"name": "Umbraco.TextBox"}');
INSERT INTO public.queue_instruction VALUES (3, 2, 'content-type', 'bceea85d-88d4-4eba-942c-5d1bb040df49', 'saved', '{"name": "fact"}');
INSERT INTO public.queue_instruction VALUES (4, 1, 'data-type', '728a0464-6b8e-38b7-a16a-e412b74719b0', 'saved', '{"name": "Umbraco.RichText"}');
INSERT INTO public.queue_instruction VALUES (4, 2, 'data-type', '28b9e17f-b795-38e4-81db-470ff1671813', 'saved', '{"name": "Umbraco.Integer"}');
INSERT INTO public.queue_instruction VALUES (4, 3, 'data-type', '7126000d-cb5a-31ea-a138-b88ed6048b10', 'saved', '{"name": "Umbraco.ContentPicker"}');
INSERT INTO public.queue_instruction VALUES (4, 4, 'data-type', 'd0d231ed-143d-31f0-8afa-948891541be8', 'saved', '{"name": "Umbraco.MediaPicker3"}');
INSERT INTO public.queue_instruction VALUES (4, 5, 'data-type', '4c031d4f-c945-3507-b04f-174790cc4313', 'saved', '{"name": "Umbraco.BlockList"}');
INSERT INTO public.queue_instruction VALUES (4, 6, 'content-type', 'd815f8f6-559f-489f-8f9e-a2ce3029eb92', 'saved', '{"name": "page"}');
INSERT INTO public.queue_instruction VALUES (5, 1, 'site-file', 'e09892c1-97d2-3e7c-a442-d3304feebad0', 'saved', '{"name": "partials/footer.html"}');
INSERT INTO public.queue_instruction VALUES (6, 1, 'site-file', '9cac001c-b097-371f-a161-1dfb8cccb374', 'saved', '{"name": "templates/page.html"}');
INSERT INTO public.queue_instruction VALUES (7, 1, 'site-file', '6f7151f7-d5ac-3466-a45a-eb228d5b09a1', 'saved', '{"name": "stylesheets/site.css"}');
INSERT INTO public.queue_instruction VALUES (8, 1, 'data-type', '1df9f033-e6d4-451f-b8d2-e0cbc50a836f', 'saved', '{"name": "Image Cropper"}');
INSERT INTO public.queue_instruction VALUES (8, 2, 'data-type', 'bc1e266c-dac4-4164-bf08-8a1ec6a7143d', 'saved', '{"name": "Upload Article"}');
INSERT INTO public.queue_instruction VALUES (8, 3, 'data-type', '8f430dd6-4e96-447e-9dc0-cb552c8cd1f3', 'saved', '{"name": "Upload Audio"}');
INSERT INTO public.queue_instruction VALUES (8, 4, 'data-type', '84c6b441-31df-4ffe-b67e-67d5bc3ae65a', 'saved', '{"name": "Upload File"}');
INSERT INTO public.queue_instruction VALUES (8, 5, 'data-type', '215cb418-2153-4429-9aef-8c0f0041191b', 'saved', '{"name": "Upload Vector Graphics"}');
INSERT INTO public.queue_instruction VALUES (8, 6, 'data-type', '70575fe7-9812-4396-bbe1-c81a76db71b5', 'saved', '{"name": "Upload Video"}');
INSERT INTO public.queue_instruction VALUES (8, 7, 'content-type', '4c52d8ab-54e6-40cd-999c-7a5f24903e4d', 'saved', '{"name": "File"}');
INSERT INTO public.queue_instruction VALUES (8, 8, 'content-type', 'f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d', 'saved', '{"name": "Folder"}');
INSERT INTO public.queue_instruction VALUES (8, 9, 'content-type', 'cc07b313-0843-4aa8-bbda-871c8da728c8', 'saved', '{"name": "Image"}');
INSERT INTO public.queue_instruction VALUES (8, 10, 'content-type', 'a43e3414-9599-4230-a7d3-943a21b20122', 'saved', '{"name": "Article"}');
INSERT INTO public.queue_instruction VALUES (8, 11, 'content-type', 'a5ddeee0-8fd8-4cee-a658-6f1fcdb00de3', 'saved', '{"name": "Audio"}');
INSERT INTO public.queue_instruction VALUES (8, 12, 'content-type', 'c4b1efcf-a9d5-41c4-9621-e9d273b52a9c', 'saved', '{"name": "Vector Graphics (SVG)"}');
INSERT INTO public.queue_instruction VALUES (8, 13, 'content-type', 'f6c515bb-653c-4bdc-821c-987729ebe327', 'saved', '{"name": "Video"}');
INSERT INTO public.queue_instruction VALUES (8, 14, 'media', 'b24a55ae-dd1f-4274-933d-bda67f383805', 'created', '{"name": "Files", "path": null, "mediaType": "Folder"}');
INSERT INTO public.queue_instruction VALUES (9, 1, 'media', 'ab311084-db34-459c-87d3-ee1aa0ff0ee6', 'created', '{"name": "quay", "path": "llwkhwx8/quay.jpg", "mediaType": "Image"}');
INSERT INTO public.queue_instruction VALUES (10, 1, 'media', '4cdedf84-d3c0-4839-a05e-0582b9058837', 'created', '{"name": "report", "path": "8n5yl4sh/report.pdf", "mediaType": "umbracoMediaArticle"}');
INSERT INTO public.queue_instruction VALUES (11, 1, 'media', '755735dc-71c8-46d9-8491-3885f6bf5f45', 'created', '{"name": "old", "path": "d8gidbfq/old.txt", "mediaType": "File"}');
INSERT INTO public.queue_instruction VALUES (12, 1, 'media', 'ab311084-db34-459c-87d3-ee1aa0ff0ee6', 'saved', '{"name": "quay", "path": "llwkhwx8/quay.jpg", "mediaType": "Image"}');
INSERT INTO public.queue_instruction VALUES (13, 1, 'media', '755735dc-71c8-46d9-8491-3885f6bf5f45', 'trashed', '{"name": "old", "path": "d8gidbfq/old.txt", "mediaType": "File"}');
INSERT INTO public.queue_instruction VALUES (14, 1, 'document', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'created', '{"name": "Home", "purge": [], "cultures": [], "versionId": null, "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (14, 2, 'draft', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (15, 1, 'draft', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'saved', '{"name": "Home", "purge": [], "cultures": [], "versionId": "f76f95c7-7be8-4556-ba63-659d0bf61c57", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (16, 1, 'document', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'published', '{"name": "Home", "purge": ["5o40tdx9", "lkhazngv", "onyt62n4", "qi4xowcz", "roots"], "cultures": [{"culture": "en-US", "newPath": "/", "oldPath": null, "isPublic": true, "wasPublic": false}, {"culture": "sv-SE", "newPath": "/", "oldPath": null, "isPublic": true, "wasPublic": false}], "versionId": "f76f95c7-7be8-4556-ba63-659d0bf61c57", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (16, 2, 'draft', '4fb931b0-5dca-428a-9245-0d56a72a0bdb', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (17, 1, 'domain', '47021234-b077-3cad-91b3-9593bf419ffc', 'saved', '{"name": "/sv"}');
INSERT INTO public.queue_instruction VALUES (18, 1, 'document', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'created', '{"name": "News", "purge": [], "cultures": [], "versionId": null, "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (18, 2, 'draft', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (19, 1, 'document', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'published', '{"name": "News", "purge": ["15sfjhqg", "nwpd3wq8", "on7y3xt4"], "cultures": [{"culture": "en-US", "newPath": "/news/", "oldPath": null, "isPublic": true, "wasPublic": false}], "versionId": "54db8315-5757-49ac-9245-3a717d1dfd57", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (19, 2, 'draft', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (20, 1, 'document', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'created', '{"name": "Old name", "purge": [], "cultures": [], "versionId": null, "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (20, 2, 'draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (21, 1, 'document', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'published', '{"name": "Old name", "purge": ["4smgqwx8", "70ks8y4b", "e2lhbp6v"], "cultures": [{"culture": "en-US", "newPath": "/news/old-name/", "oldPath": null, "isPublic": true, "wasPublic": false}], "versionId": "59511ac5-2271-471c-b7f0-8b6a04d587ad", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (21, 2, 'draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (22, 1, 'draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'saved', '{"name": "Ferry", "purge": [], "cultures": [], "versionId": "704b09a9-9fc1-48c4-8e89-906fe279a0fb", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (23, 1, 'draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'saved', '{"name": "Ferry", "purge": [], "cultures": [], "versionId": "6c4cf76c-1763-4aa8-a0da-b6b82cb9aa8a", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (24, 1, 'document', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'published', '{"name": "Ferry", "purge": ["4smgqwx8", "70ks8y4b", "repj8ggb"], "cultures": [{"culture": "en-US", "newPath": "/news/ferry/", "oldPath": "/news/old-name/", "isPublic": true, "wasPublic": true}], "versionId": "6c4cf76c-1763-4aa8-a0da-b6b82cb9aa8a", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (24, 2, 'draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (24, 3, 'redirect', '8bb3494c-a7aa-363f-898c-81fb0ba9367e', 'refreshed', '{"purge": ["e2lhbp6v"]}');
INSERT INTO public.queue_instruction VALUES (25, 1, 'draft', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', 'saved', '{"name": "Ferry", "purge": [], "cultures": [], "versionId": "915440e5-d72a-45e6-a345-60e1024804b1", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (26, 1, 'document', '294b04b7-4da7-45db-bd1a-618cf0e52bfd', 'created', '{"name": "Embargoed", "purge": [], "cultures": [], "versionId": null, "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (26, 2, 'draft', '294b04b7-4da7-45db-bd1a-618cf0e52bfd', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (27, 1, 'document', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 'created', '{"name": "Members", "purge": [], "cultures": [], "versionId": null, "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (27, 2, 'draft', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (28, 1, 'document', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 'published', '{"name": "Members", "purge": ["ex8t8o86", "on7y3xt4", "ouzkm50x"], "cultures": [{"culture": "en-US", "newPath": "/members/", "oldPath": null, "isPublic": true, "wasPublic": false}], "versionId": "9da5a0dd-4cb9-4a65-bafe-0efeb29831ff", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (28, 2, 'draft', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (29, 1, 'document', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 'protected', '{"name": "Members", "purge": ["on7y3xt4", "ouzkm50x"], "cultures": [{"culture": "en-US", "newPath": "/members/", "oldPath": "/members/", "isPublic": false, "wasPublic": true}], "versionId": "9da5a0dd-4cb9-4a65-bafe-0efeb29831ff", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (29, 2, 'draft', '7ae2ef8f-24d1-4282-901f-f491e8845cc3', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (30, 1, 'document', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', 'created', '{"name": "Withdrawn", "purge": [], "cultures": [], "versionId": null, "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (30, 2, 'draft', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (31, 1, 'document', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', 'published', '{"name": "Withdrawn", "purge": ["6x1kw7c4", "on7y3xt4", "rruh0mrb"], "cultures": [{"culture": "en-US", "newPath": "/withdrawn/", "oldPath": null, "isPublic": true, "wasPublic": false}], "versionId": "cb688b30-9b01-486a-a77f-147f4f0eae9f", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (31, 2, 'draft', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (32, 1, 'document', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', 'unpublished', '{"name": "Withdrawn", "purge": ["6x1kw7c4", "on7y3xt4"], "cultures": [{"culture": "en-US", "newPath": null, "oldPath": "/withdrawn/", "isPublic": false, "wasPublic": true}], "versionId": null, "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (32, 2, 'draft', '2a1fd8ab-bef3-4125-98e1-99b8688b4764', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (33, 1, 'document', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 'created', '{"name": "Binned", "purge": [], "cultures": [], "versionId": null, "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (33, 2, 'draft', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (34, 1, 'document', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 'published', '{"name": "Binned", "purge": ["218vd1m1", "4smgqwx8", "7rs4nptp"], "cultures": [{"culture": "en-US", "newPath": "/news/binned/", "oldPath": null, "isPublic": true, "wasPublic": false}], "versionId": "e837c379-e2a0-420b-acf2-50cb0618a9a8", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (34, 2, 'draft', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (35, 1, 'document', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 'trashed', '{"name": "Binned", "purge": ["4smgqwx8", "7rs4nptp"], "cultures": [{"culture": "en-US", "newPath": null, "oldPath": "/news/binned/", "isPublic": false, "wasPublic": true}], "versionId": "e837c379-e2a0-420b-acf2-50cb0618a9a8", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (35, 2, 'draft', '5bb5776c-6e7e-458d-9d73-f9ad419243ee', 'refreshed', '{}');
INSERT INTO public.queue_instruction VALUES (36, 1, 'draft', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'saved', '{"name": "News", "purge": [], "cultures": [], "versionId": "4c00fb3c-f526-49f6-b8a2-0e1d20efece5", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (37, 1, 'document', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'published', '{"name": "News", "purge": ["15sfjhqg", "on7y3xt4"], "cultures": [{"culture": "en-US", "newPath": "/news/", "oldPath": "/news/", "isPublic": true, "wasPublic": true}], "versionId": "4c00fb3c-f526-49f6-b8a2-0e1d20efece5", "contentType": "page"}');
INSERT INTO public.queue_instruction VALUES (37, 2, 'draft', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'refreshed', '{}');


--
-- Data for Name: queue_position; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_position VALUES (0, 'fc3e3dfe-a6f3-447f-bcf1-39943feb4af8', 0, '2026-12-24 22:42:12.8037+00');
INSERT INTO public.queue_position VALUES (1, '39c67cc2-d5e4-425a-b4e7-482ce43e4f0c', 7740729554579058796, '2026-12-24 22:42:14.134679+00');
INSERT INTO public.queue_position VALUES (2, '90ffb8e3-2106-4e9d-8863-3f53841e0f49', -2969251881967963514, '2026-12-24 22:42:14.279662+00');
INSERT INTO public.queue_position VALUES (3, 'caa6dfc8-af9e-478c-8f17-a5340ad252b0', -7956799878144827424, '2026-12-24 22:42:14.414445+00');
INSERT INTO public.queue_position VALUES (4, 'fa6ee9c5-71c6-4e3a-a568-291490cabfeb', -3413065082781573201, '2026-12-24 22:42:14.518908+00');
INSERT INTO public.queue_position VALUES (5, '16effa16-1524-4cec-b33e-aed879a04ce3', -5028967814158647890, '2026-12-24 22:42:14.6203+00');
INSERT INTO public.queue_position VALUES (6, '77a19df5-a0bc-4599-8756-c0bbfeccae8d', -2487516886455327500, '2026-12-24 22:42:14.642657+00');
INSERT INTO public.queue_position VALUES (7, '6ecfb18a-4c76-4ef7-bfe9-94204a95de63', -8884382783577881629, '2026-12-24 22:42:14.686676+00');
INSERT INTO public.queue_position VALUES (8, '3ed70c3a-5a7b-4f9c-b047-f57617bb6845', -3249798945952093580, '2026-12-24 22:42:14.779333+00');
INSERT INTO public.queue_position VALUES (9, '31ba9cfa-f615-4ef7-a5d2-7bc889737e16', 7378558377809485885, '2026-12-24 22:42:15.177701+00');
INSERT INTO public.queue_position VALUES (10, '80a12e20-eeed-48e7-9102-152c276791db', 1734428637414578340, '2026-12-24 22:42:15.263776+00');
INSERT INTO public.queue_position VALUES (11, 'd5a6a6b5-6e6a-4b03-9ae8-442ecb1ba64e', -5413639961513735098, '2026-12-24 22:42:15.305915+00');
INSERT INTO public.queue_position VALUES (12, 'f028ef3e-9bf0-4723-98f0-587b0c6020e9', -7902336618609632106, '2026-12-24 22:42:15.352647+00');
INSERT INTO public.queue_position VALUES (13, '859cb7eb-57ec-4171-8abe-a00f82b2b42b', 3243856967882344105, '2026-12-24 22:42:15.374164+00');
INSERT INTO public.queue_position VALUES (14, '013735d8-a3f2-4ec4-890a-8690c87de91f', -3531727894378990013, '2026-12-24 22:42:15.461076+00');
INSERT INTO public.queue_position VALUES (15, '1015ad6a-466a-479a-8e23-601792e650e9', -3115293920910774354, '2026-12-24 22:42:15.528484+00');
INSERT INTO public.queue_position VALUES (16, 'e1652333-d026-4513-8136-8bc4cdc7e554', 3324008193071155398, '2026-12-24 22:42:15.576029+00');
INSERT INTO public.queue_position VALUES (17, '2d098e4d-bcab-4e66-8a9d-7b93d7c05f9d', 7115727885218419169, '2026-12-24 22:42:15.616912+00');
INSERT INTO public.queue_position VALUES (18, 'f02b7bf0-164f-48be-af89-b3ea4a512bb2', -994577458229318179, '2026-12-24 22:42:15.65096+00');
INSERT INTO public.queue_position VALUES (19, '1eaa1a5f-8635-47c7-a424-39fb4954a21f', 2562998965772350563, '2026-12-24 22:42:15.678661+00');
INSERT INTO public.queue_position VALUES (20, 'd5cd6300-60c3-4f4e-ab19-74431008847a', -2867708738053630512, '2026-12-24 22:42:15.737801+00');
INSERT INTO public.queue_position VALUES (21, 'f696214f-386c-4496-8d9f-9c484494150f', -1343182793163913223, '2026-12-24 22:42:15.762172+00');
INSERT INTO public.queue_position VALUES (22, 'ece1da31-55f2-4da4-bc85-f71ed4cfeb9c', 960763284907837987, '2026-12-24 22:42:15.784221+00');
INSERT INTO public.queue_position VALUES (23, '047f27cf-aaf0-4ed6-b448-a9c7b47e2c00', 6051747382229454646, '2026-12-24 22:42:15.806753+00');
INSERT INTO public.queue_position VALUES (24, 'ecb5b751-7549-4bcd-9374-e95a58e832d0', 5437388604762039334, '2026-12-24 22:42:15.852835+00');
INSERT INTO public.queue_position VALUES (25, '7fe7bbab-9c74-4438-bc48-471cb9112ca8', -6938829444315076116, '2026-12-24 22:42:15.892502+00');
INSERT INTO public.queue_position VALUES (26, '1ecf60f9-1173-4181-9025-7baffd9d7f6d', 8555152861328800291, '2026-12-24 22:42:15.933267+00');
INSERT INTO public.queue_position VALUES (27, 'a1cd82d4-508c-477d-8a60-d78fa0e37a02', 5988949645553600971, '2026-12-24 22:42:16.03121+00');
INSERT INTO public.queue_position VALUES (28, 'c6c5c99b-947e-4a7f-b92f-ba9f5afa1e7f', -6301085835911641390, '2026-12-24 22:42:16.061971+00');
INSERT INTO public.queue_position VALUES (29, '139ffd39-af82-4976-8b4c-d0a563c2d5a0', 2081396724067567173, '2026-12-24 22:42:16.093145+00');
INSERT INTO public.queue_position VALUES (30, '3974185b-3b58-44d4-b7b7-c74664f19ce3', 4925378195368056933, '2026-12-24 22:42:16.119759+00');
INSERT INTO public.queue_position VALUES (31, '5a90c263-77e2-4dc8-9f35-f090fd017283', -1747872036431701536, '2026-12-24 22:42:16.158134+00');
INSERT INTO public.queue_position VALUES (32, 'c4864fc0-0299-4fd2-a1ef-e2d24f2bcaef', 4925378195368056933, '2026-12-24 22:42:16.196415+00');
INSERT INTO public.queue_position VALUES (33, '57cc2158-4b18-4906-a8fe-0ad190903ff2', 5202533434873348366, '2026-12-24 22:42:16.221801+00');
INSERT INTO public.queue_position VALUES (34, 'ddf0585b-c19e-4ea6-bdc2-5951ca709b8f', 567827738347372064, '2026-12-24 22:42:16.252195+00');
INSERT INTO public.queue_position VALUES (35, 'd315cf7d-66d0-49b5-889c-98429741cba5', 8498346043708095598, '2026-12-24 22:42:16.275696+00');
INSERT INTO public.queue_position VALUES (36, '72492a70-9fbd-4c07-aff8-1bb5dd306c8a', 6305930116769863119, '2026-12-24 22:42:17.573123+00');
INSERT INTO public.queue_position VALUES (37, '385b2e40-97bb-46db-be42-db55614a4926', -1533979268088309002, '2026-12-24 22:42:17.608547+00');


--
-- Data for Name: rebuild_request; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: redirect; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.redirect VALUES ('8bb3494c-a7aa-363f-898c-81fb0ba9367e', '72486fed-2ed9-4a5e-8128-3446e7a2ab16', '{"id":"8bb3494c-a7aa-363f-898c-81fb0ba9367e","parent":"f217cb80-a7ab-4604-bc26-5c82d07ceae2","segment":"old-name","culture":"en-US","document":"72486fed-2ed9-4a5e-8128-3446e7a2ab16","path":"/news/old-name/","recordedAt":"2026-12-24T22:42:15.819477Z"}');


--
-- Data for Name: release; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.release VALUES ('cdff496a-675d-4126-933e-484bf216072d', 'Closing', '[{"documentId":"f217cb80-a7ab-4604-bc26-5c82d07ceae2","action":"unpublish","cultures":null}]', 'scheduled', '2999-01-15 09:00:00+00', NULL, NULL, NULL, 'admin', '2026-12-24 22:42:15.98466+00');


--
-- Data for Name: scheduler_lease; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scheduler_lease VALUES (true, 'backoffice', 1, 'a7e7247d-726c-4fa0-b2a9-22f912cded78', '2026-12-24 22:42:23.42524+00');


--
-- Data for Name: schema_item; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schema_item VALUES ('647779b1-8ca3-3d05-8f9e-87728eefd137', 'language', '{"culture":"en-US","name":"English (United States)","isDefault":true,"mandatory":false,"fallback":null}');
INSERT INTO public.schema_item VALUES ('76be8b8e-b3a5-3f47-8fc1-78d8be779e24', 'language', '{"culture":"sv-SE","name":"Swedish (Sweden)","isDefault":false,"mandatory":false,"fallback":"en-US"}');
INSERT INTO public.schema_item VALUES ('fb77bd73-b9fd-3b0b-9441-3e157c67d871', 'data-type', '{"id":"fb77bd73-b9fd-3b0b-9441-3e157c67d871","name":"Umbraco.TextBox","editor":"Umbraco.TextBox","editorUi":null,"folder":null,"configuration":{}}');
INSERT INTO public.schema_item VALUES ('bceea85d-88d4-4eba-942c-5d1bb040df49', 'content-type', '{"id":"bceea85d-88d4-4eba-942c-5d1bb040df49","alias":"fact","name":"fact","kind":"element","description":null,"icon":null,"folder":null,"variesByCulture":false,"variesBySegment":false,"allowedAtRoot":false,"allowedChildren":null,"compositions":[],"groups":[],"properties":[{"id":"89edc93f-e206-492e-81c4-7534e42471e2","alias":"text","name":"text","description":null,"dataType":"fb77bd73-b9fd-3b0b-9441-3e157c67d871","group":null,"sortOrder":0,"variesByCulture":false,"variesBySegment":false,"mandatory":false,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]}],"defaultTemplate":null,"allowedTemplates":[]}');
INSERT INTO public.schema_item VALUES ('728a0464-6b8e-38b7-a16a-e412b74719b0', 'data-type', '{"id":"728a0464-6b8e-38b7-a16a-e412b74719b0","name":"Umbraco.RichText","editor":"Umbraco.RichText","editorUi":null,"folder":null,"configuration":{}}');
INSERT INTO public.schema_item VALUES ('28b9e17f-b795-38e4-81db-470ff1671813', 'data-type', '{"id":"28b9e17f-b795-38e4-81db-470ff1671813","name":"Umbraco.Integer","editor":"Umbraco.Integer","editorUi":null,"folder":null,"configuration":{}}');
INSERT INTO public.schema_item VALUES ('7126000d-cb5a-31ea-a138-b88ed6048b10', 'data-type', '{"id":"7126000d-cb5a-31ea-a138-b88ed6048b10","name":"Umbraco.ContentPicker","editor":"Umbraco.ContentPicker","editorUi":null,"folder":null,"configuration":{}}');
INSERT INTO public.schema_item VALUES ('d0d231ed-143d-31f0-8afa-948891541be8', 'data-type', '{"id":"d0d231ed-143d-31f0-8afa-948891541be8","name":"Umbraco.MediaPicker3","editor":"Umbraco.MediaPicker3","editorUi":null,"folder":null,"configuration":{}}');
INSERT INTO public.schema_item VALUES ('4c031d4f-c945-3507-b04f-174790cc4313', 'data-type', '{"id":"4c031d4f-c945-3507-b04f-174790cc4313","name":"Umbraco.BlockList","editor":"Umbraco.BlockList","editorUi":null,"folder":null,"configuration":{}}');
INSERT INTO public.schema_item VALUES ('d815f8f6-559f-489f-8f9e-a2ce3029eb92', 'content-type', '{"id":"d815f8f6-559f-489f-8f9e-a2ce3029eb92","alias":"page","name":"page","kind":"document","description":null,"icon":null,"folder":null,"variesByCulture":true,"variesBySegment":false,"allowedAtRoot":true,"allowedChildren":null,"compositions":[],"groups":[],"properties":[{"id":"f6f69d02-2c06-48be-8799-79fa97837c0b","alias":"title","name":"title","description":null,"dataType":"fb77bd73-b9fd-3b0b-9441-3e157c67d871","group":null,"sortOrder":0,"variesByCulture":true,"variesBySegment":false,"mandatory":true,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]},{"id":"4f6edf2c-99fc-4365-8bce-4e5b8963d736","alias":"body","name":"body","description":null,"dataType":"728a0464-6b8e-38b7-a16a-e412b74719b0","group":null,"sortOrder":1,"variesByCulture":false,"variesBySegment":false,"mandatory":false,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]},{"id":"ce052325-0f53-46eb-a0cc-4a6ebd5cb309","alias":"seats","name":"seats","description":null,"dataType":"28b9e17f-b795-38e4-81db-470ff1671813","group":null,"sortOrder":2,"variesByCulture":false,"variesBySegment":false,"mandatory":false,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]},{"id":"1f15ebc2-c70f-4d01-84b6-87416ca2e307","alias":"next","name":"next","description":null,"dataType":"7126000d-cb5a-31ea-a138-b88ed6048b10","group":null,"sortOrder":3,"variesByCulture":false,"variesBySegment":false,"mandatory":false,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]},{"id":"cc276fdc-f93b-4e81-b950-7df54de2f509","alias":"photo","name":"photo","description":null,"dataType":"d0d231ed-143d-31f0-8afa-948891541be8","group":null,"sortOrder":4,"variesByCulture":false,"variesBySegment":false,"mandatory":false,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]},{"id":"15ad2b94-96f9-4764-abcf-b3500bf40fca","alias":"rows","name":"rows","description":null,"dataType":"4c031d4f-c945-3507-b04f-174790cc4313","group":null,"sortOrder":5,"variesByCulture":false,"variesBySegment":false,"mandatory":false,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]}],"defaultTemplate":null,"allowedTemplates":[]}');
INSERT INTO public.schema_item VALUES ('1df9f033-e6d4-451f-b8d2-e0cbc50a836f', 'data-type', '{"id":"1df9f033-e6d4-451f-b8d2-e0cbc50a836f","name":"Image Cropper","editor":"Umbraco.ImageCropper","editorUi":null,"folder":null,"configuration":{}}');
INSERT INTO public.schema_item VALUES ('bc1e266c-dac4-4164-bf08-8a1ec6a7143d', 'data-type', '{"id":"bc1e266c-dac4-4164-bf08-8a1ec6a7143d","name":"Upload Article","editor":"Umbraco.UploadField","editorUi":null,"folder":null,"configuration":{"fileExtensions":["pdf","docx","doc"]}}');
INSERT INTO public.schema_item VALUES ('8f430dd6-4e96-447e-9dc0-cb552c8cd1f3', 'data-type', '{"id":"8f430dd6-4e96-447e-9dc0-cb552c8cd1f3","name":"Upload Audio","editor":"Umbraco.UploadField","editorUi":null,"folder":null,"configuration":{"fileExtensions":["mp3","weba","oga","opus"]}}');
INSERT INTO public.schema_item VALUES ('84c6b441-31df-4ffe-b67e-67d5bc3ae65a', 'data-type', '{"id":"84c6b441-31df-4ffe-b67e-67d5bc3ae65a","name":"Upload File","editor":"Umbraco.UploadField","editorUi":null,"folder":null,"configuration":{}}');
INSERT INTO public.schema_item VALUES ('215cb418-2153-4429-9aef-8c0f0041191b', 'data-type', '{"id":"215cb418-2153-4429-9aef-8c0f0041191b","name":"Upload Vector Graphics","editor":"Umbraco.UploadField","editorUi":null,"folder":null,"configuration":{"fileExtensions":["svg"]}}');
INSERT INTO public.schema_item VALUES ('70575fe7-9812-4396-bbe1-c81a76db71b5', 'data-type', '{"id":"70575fe7-9812-4396-bbe1-c81a76db71b5","name":"Upload Video","editor":"Umbraco.UploadField","editorUi":null,"folder":null,"configuration":{"fileExtensions":["mp4","webm","ogv"]}}');
INSERT INTO public.schema_item VALUES ('4c52d8ab-54e6-40cd-999c-7a5f24903e4d', 'content-type', '{"id":"4c52d8ab-54e6-40cd-999c-7a5f24903e4d","alias":"File","name":"File","kind":"media","description":null,"icon":null,"folder":null,"variesByCulture":false,"variesBySegment":false,"allowedAtRoot":true,"allowedChildren":[],"compositions":[],"groups":[],"properties":[{"id":"b9d88cfb-e467-302b-9a21-8a7f0b90347b","alias":"umbracoFile","name":"File","description":null,"dataType":"84c6b441-31df-4ffe-b67e-67d5bc3ae65a","group":null,"sortOrder":0,"variesByCulture":false,"variesBySegment":false,"mandatory":true,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]}],"defaultTemplate":null,"allowedTemplates":[]}');
INSERT INTO public.schema_item VALUES ('f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d', 'content-type', '{"id":"f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d","alias":"Folder","name":"Folder","kind":"media","description":null,"icon":null,"folder":null,"variesByCulture":false,"variesBySegment":false,"allowedAtRoot":true,"allowedChildren":null,"compositions":[],"groups":[],"properties":[],"defaultTemplate":null,"allowedTemplates":[]}');
INSERT INTO public.schema_item VALUES ('cc07b313-0843-4aa8-bbda-871c8da728c8', 'content-type', '{"id":"cc07b313-0843-4aa8-bbda-871c8da728c8","alias":"Image","name":"Image","kind":"media","description":null,"icon":null,"folder":null,"variesByCulture":false,"variesBySegment":false,"allowedAtRoot":true,"allowedChildren":[],"compositions":[],"groups":[],"properties":[{"id":"701d2e48-914f-3da8-9034-6a9db1bcabe8","alias":"umbracoFile","name":"File","description":null,"dataType":"1df9f033-e6d4-451f-b8d2-e0cbc50a836f","group":null,"sortOrder":0,"variesByCulture":false,"variesBySegment":false,"mandatory":true,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]}],"defaultTemplate":null,"allowedTemplates":[]}');
INSERT INTO public.schema_item VALUES ('a43e3414-9599-4230-a7d3-943a21b20122', 'content-type', '{"id":"a43e3414-9599-4230-a7d3-943a21b20122","alias":"umbracoMediaArticle","name":"Article","kind":"media","description":null,"icon":null,"folder":null,"variesByCulture":false,"variesBySegment":false,"allowedAtRoot":true,"allowedChildren":[],"compositions":[],"groups":[],"properties":[{"id":"3f2d76ff-8c02-36a3-a82f-7997c89d1cf1","alias":"umbracoFile","name":"File","description":null,"dataType":"bc1e266c-dac4-4164-bf08-8a1ec6a7143d","group":null,"sortOrder":0,"variesByCulture":false,"variesBySegment":false,"mandatory":true,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]}],"defaultTemplate":null,"allowedTemplates":[]}');
INSERT INTO public.schema_item VALUES ('a5ddeee0-8fd8-4cee-a658-6f1fcdb00de3', 'content-type', '{"id":"a5ddeee0-8fd8-4cee-a658-6f1fcdb00de3","alias":"umbracoMediaAudio","name":"Audio","kind":"media","description":null,"icon":null,"folder":null,"variesByCulture":false,"variesBySegment":false,"allowedAtRoot":true,"allowedChildren":[],"compositions":[],"groups":[],"properties":[{"id":"2c5d116c-eece-3f6e-9512-6308e8d32fcd","alias":"umbracoFile","name":"File","description":null,"dataType":"8f430dd6-4e96-447e-9dc0-cb552c8cd1f3","group":null,"sortOrder":0,"variesByCulture":false,"variesBySegment":false,"mandatory":true,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]}],"defaultTemplate":null,"allowedTemplates":[]}');
INSERT INTO public.schema_item VALUES ('47021234-b077-3cad-91b3-9593bf419ffc', 'domain', '{"host":"","prefix":"/sv","document":"4fb931b0-5dca-428a-9245-0d56a72a0bdb","culture":"sv-SE","sortOrder":0}');
INSERT INTO public.schema_item VALUES ('c4b1efcf-a9d5-41c4-9621-e9d273b52a9c', 'content-type', '{"id":"c4b1efcf-a9d5-41c4-9621-e9d273b52a9c","alias":"umbracoMediaVectorGraphics","name":"Vector Graphics (SVG)","kind":"media","description":null,"icon":null,"folder":null,"variesByCulture":false,"variesBySegment":false,"allowedAtRoot":true,"allowedChildren":[],"compositions":[],"groups":[],"properties":[{"id":"5ae269fd-d459-3ee3-a88e-afb10d1af728","alias":"umbracoFile","name":"File","description":null,"dataType":"215cb418-2153-4429-9aef-8c0f0041191b","group":null,"sortOrder":0,"variesByCulture":false,"variesBySegment":false,"mandatory":true,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]}],"defaultTemplate":null,"allowedTemplates":[]}');
INSERT INTO public.schema_item VALUES ('f6c515bb-653c-4bdc-821c-987729ebe327', 'content-type', '{"id":"f6c515bb-653c-4bdc-821c-987729ebe327","alias":"umbracoMediaVideo","name":"Video","kind":"media","description":null,"icon":null,"folder":null,"variesByCulture":false,"variesBySegment":false,"allowedAtRoot":true,"allowedChildren":[],"compositions":[],"groups":[],"properties":[{"id":"52fd5d51-2455-3b3d-9772-a36e0c4796b8","alias":"umbracoFile","name":"File","description":null,"dataType":"70575fe7-9812-4396-bbe1-c81a76db71b5","group":null,"sortOrder":0,"variesByCulture":false,"variesBySegment":false,"mandatory":true,"mandatoryMessage":null,"pattern":null,"patternMessage":null,"formerAliases":[]}],"defaultTemplate":null,"allowedTemplates":[]}');


--
-- Data for Name: schema_revision; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schema_revision VALUES (true, 'b7a31e03-e352-41d3-ac09-1123b1804fe4');


--
-- Data for Name: sign_in_attempt; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: site_file; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.site_file VALUES ('e09892c1-97d2-3e7c-a442-d3304feebad0', 'partials', 'footer.html', 36, '2026-12-24 22:42:14.607535+00', NULL, '{"kind":"partials","path":"footer.html","text":"<footer>{site.text(''More'')}</footer>","updateDate":"2026-12-24T22:42:14.607535Z"}');
INSERT INTO public.site_file VALUES ('9cac001c-b097-371f-a161-1dfb8cccb374', 'templates', 'page.html', 64, '2026-12-24 22:42:14.635917+00', NULL, '{"kind":"templates","path":"page.html","text":"<main><h1>{page.title}</h1>{page.body}{#include footer /}</main>","updateDate":"2026-12-24T22:42:14.635917Z"}');
INSERT INTO public.site_file VALUES ('6f7151f7-d5ac-3466-a45a-eb228d5b09a1', 'stylesheets', 'site.css', 18, '2026-12-24 22:42:14.659569+00', NULL, '{"kind":"stylesheets","path":"site.css","text":"h1 { color: navy }","updateDate":"2026-12-24T22:42:14.659569Z"}');


--
-- Data for Name: site_import; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: site_setting; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: snapshot_key; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.snapshot_key VALUES (true, '\x48170fe5fe92e29a1e5c4c92983ef6cd0bb1a1bb7b0890c30a6859db34ec0fae');


--
-- Data for Name: staging; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: stored_file; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stored_file VALUES ('8da15fff-8331-439a-a8a8-852e199e063d', 'media', 'llwkhwx8/quay.jpg', 866, '2026-12-24 22:42:15.139701+00');
INSERT INTO public.stored_file VALUES ('364eab39-5726-4714-8d21-e121de4ba9ec', 'media', '8n5yl4sh/report.pdf', 9, '2026-12-24 22:42:15.252725+00');
INSERT INTO public.stored_file VALUES ('6af4149a-b8b0-4a6c-9575-946bc6d9ab0d', 'media', 'd8gidbfq/old.txt', 11, '2026-12-24 22:42:15.294357+00');


--
-- Data for Name: stored_file_chunk; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stored_file_chunk VALUES ('8da15fff-8331-439a-a8a8-852e199e063d', 0, '\xffd8ffe000104a46494600010200000100010000ffdb004300080606070605080707070909080a0c140d0c0b0b0c1912130f141d1a1f1e1d1a1c1c20242e2720222c231c1c2837292c30313434341f27393d38323c2e333432ffdb0043010909090c0b0c180d0d1832211c213232323232323232323232323232323232323232323232323232323232323232323232323232323232323232323232323232ffc00011080014002803012200021101031101ffc4001f0000010501010101010100000000000000000102030405060708090a0bffc400b5100002010303020403050504040000017d01020300041105122131410613516107227114328191a1082342b1c11552d1f02433627282090a161718191a25262728292a3435363738393a434445464748494a535455565758595a636465666768696a737475767778797a838485868788898a92939495969798999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae1e2e3e4e5e6e7e8e9eaf1f2f3f4f5f6f7f8f9faffc4001f0100030101010101010101010000000000000102030405060708090a0bffc400b51100020102040403040705040400010277000102031104052131061241510761711322328108144291a1b1c109233352f0156272d10a162434e125f11718191a262728292a35363738393a434445464748494a535455565758595a636465666768696a737475767778797a82838485868788898a92939495969798999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae2e3e4e5e6e7e8e9eaf2f3f4f5f6f7f8f9faffda000c03010002110311003f00e2e8ae73fb52f3fe7b7fe3a3fc28fed4bcff009edff8e8ff000af4bfd40ccff9e1f7cbff00913f40ff005df2ff00e49fdd1ffe48f48f097fcbe7fc03ff0066ae96b17e0dc31eb1fdb5f6f5f3bcaf23673b719f333d31e82bd4ff00e11fd2ff00e7d7ff002237f8d7e5fc474de5599d5c157d651b5edb6b14fad9ecfb1f94712e535b3bcd2ae618669427cb652ba7a4545dec9add77d8e1a8aee7fe11fd2ffe7d7ff2237f8d15e27f6852ecff00af99e17fa9f8efe787deff00f913e4da28a2bfb28fa13d8be047fcc7ff00eddfff006ad7b1d1457f2af893ff00253e2bfedcff00d3703dcc1ff063f3fcc28a28af863a8fffd9');
INSERT INTO public.stored_file_chunk VALUES ('364eab39-5726-4714-8d21-e121de4ba9ec', 0, '\x255044462d312e340a');
INSERT INTO public.stored_file_chunk VALUES ('6af4149a-b8b0-4a6c-9575-946bc6d9ab0d', 0, '\x4f7574206f662064617465');


--
-- Data for Name: user_session; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_session VALUES ('\x0a9d4df78e040f74949251ebb273086cb25ab7ce4da28f5951ced2f680563cb0', '515ea8f2-75a7-4d74-925b-d9068cdbbe66', '2026-12-24 22:42:17.398221+00', '2026-12-24 22:42:17.398221+00');


--
-- Data for Name: webhook; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook VALUES ('9c4b85cb-3ad9-4067-9f39-55f11cb946fb', '{"name":"Shop","url":"http://127.0.0.1:26302/5fad1219-6fc6-4621-9232-f397a3be320e","events":["Umbraco.ContentPublish"],"contentTypes":{"saved":{"d815f8f6-559f-489f-8f9e-a2ce3029eb92":"page"}},"mediaTypes":{"saved":{}},"headers":{"X-Shop":"harbour"},"payload":"legacy"}', true, 35, 'whsec_nUNhQ8rwkMXejGx9Zq6u89MMTzNMPo7bFulNSMrvauA=', NULL, NULL);


--
-- Data for Name: webhook_delivery; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES ('d6e68d92-4bc1-4423-9841-bfa8d4ba5957', '9c4b85cb-3ad9-4067-9f39-55f11cb946fb', 1, '2026-12-24 22:42:18.056192+00', 37, 'CONTENT_PUBLISH', 'document', 'f217cb80-a7ab-4604-bc26-5c82d07ceae2', 'News', 'published', '15sfjhqg on7y3xt4 any', 'DELIVERED', NULL, NULL, '2026-12-24 22:42:18.363814+00', 1, 0, '[{"at": "2026-12-24T22:42:18.074200945Z", "node": "backoffice", "millis": 286, "number": 1, "status": 204, "problem": null}]');


--
-- Name: audit_entry_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.audit_entry_id_seq', 68, true);


--
-- Name: job_run_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.job_run_id_seq', 1, false);


--
-- Name: media_folder_number; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.media_folder_number', 1001, false);


--
-- Name: webhook_delivery_number_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.webhook_delivery_number_seq', 1, true);


--
-- Name: api_token api_token_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_hash_key UNIQUE (hash);


--
-- Name: api_token api_token_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_id_key UNIQUE (id);


--
-- Name: api_token api_token_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_pkey PRIMARY KEY (name);


--
-- Name: audit_entry audit_entry_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_entry
    ADD CONSTRAINT audit_entry_pkey PRIMARY KEY (id);


--
-- Name: backoffice_user backoffice_user_login_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.backoffice_user
    ADD CONSTRAINT backoffice_user_login_key UNIQUE (login);


--
-- Name: backoffice_user backoffice_user_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.backoffice_user
    ADD CONSTRAINT backoffice_user_pkey PRIMARY KEY (id);


--
-- Name: cluster_node cluster_node_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.cluster_node
    ADD CONSTRAINT cluster_node_pkey PRIMARY KEY (name);


--
-- Name: dictionary_item dictionary_item_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dictionary_item
    ADD CONSTRAINT dictionary_item_pkey PRIMARY KEY (id);


--
-- Name: document document_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_pkey PRIMARY KEY (id);


--
-- Name: document_schedule document_schedule_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.document_schedule
    ADD CONSTRAINT document_schedule_pkey PRIMARY KEY (id);


--
-- Name: document_version document_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.document_version
    ADD CONSTRAINT document_version_pkey PRIMARY KEY (id);


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: item_fingerprint item_fingerprint_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.item_fingerprint
    ADD CONSTRAINT item_fingerprint_pkey PRIMARY KEY (kind, id);


--
-- Name: job job_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (name);


--
-- Name: job_run job_run_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_run
    ADD CONSTRAINT job_run_pkey PRIMARY KEY (id);


--
-- Name: known_artifact known_artifact_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.known_artifact
    ADD CONSTRAINT known_artifact_pkey PRIMARY KEY (id);


--
-- Name: loose_media_file loose_media_file_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.loose_media_file
    ADD CONSTRAINT loose_media_file_pkey PRIMARY KEY (key);


--
-- Name: media media_file_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.media
    ADD CONSTRAINT media_file_key_key UNIQUE (file_key);


--
-- Name: media media_file_path_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.media
    ADD CONSTRAINT media_file_path_key UNIQUE (file_path) DEFERRABLE INITIALLY DEFERRED;


--
-- Name: media media_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.media
    ADD CONSTRAINT media_pkey PRIMARY KEY (id);


--
-- Name: queue_consumer queue_consumer_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.queue_consumer
    ADD CONSTRAINT queue_consumer_pkey PRIMARY KEY (name);


--
-- Name: queue_head queue_head_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.queue_head
    ADD CONSTRAINT queue_head_pkey PRIMARY KEY (singleton);


--
-- Name: queue_instruction queue_instruction_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.queue_instruction
    ADD CONSTRAINT queue_instruction_pkey PRIMARY KEY ("position", ordinal);


--
-- Name: queue_position queue_position_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.queue_position
    ADD CONSTRAINT queue_position_pkey PRIMARY KEY ("position");


--
-- Name: rebuild_request rebuild_request_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.rebuild_request
    ADD CONSTRAINT rebuild_request_pkey PRIMARY KEY (node);


--
-- Name: redirect redirect_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.redirect
    ADD CONSTRAINT redirect_pkey PRIMARY KEY (id);


--
-- Name: release release_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.release
    ADD CONSTRAINT release_pkey PRIMARY KEY (id);


--
-- Name: scheduler_lease scheduler_lease_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.scheduler_lease
    ADD CONSTRAINT scheduler_lease_pkey PRIMARY KEY (singleton);


--
-- Name: schema_item schema_item_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.schema_item
    ADD CONSTRAINT schema_item_pkey PRIMARY KEY (id);


--
-- Name: schema_revision schema_revision_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.schema_revision
    ADD CONSTRAINT schema_revision_pkey PRIMARY KEY (singleton);


--
-- Name: site_file site_file_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_file
    ADD CONSTRAINT site_file_pkey PRIMARY KEY (id);


--
-- Name: site_import site_import_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_import
    ADD CONSTRAINT site_import_pkey PRIMARY KEY (id);


--
-- Name: site_setting site_setting_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_setting
    ADD CONSTRAINT site_setting_pkey PRIMARY KEY (kind, id);


--
-- Name: snapshot_key snapshot_key_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.snapshot_key
    ADD CONSTRAINT snapshot_key_pkey PRIMARY KEY (singleton);


--
-- Name: staging staging_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.staging
    ADD CONSTRAINT staging_pkey PRIMARY KEY (id);


--
-- Name: stored_file_chunk stored_file_chunk_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stored_file_chunk
    ADD CONSTRAINT stored_file_chunk_pkey PRIMARY KEY (file_id, start);


--
-- Name: stored_file stored_file_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stored_file
    ADD CONSTRAINT stored_file_pkey PRIMARY KEY (id);


--
-- Name: stored_file stored_file_store_path_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stored_file
    ADD CONSTRAINT stored_file_store_path_key UNIQUE (store, path);


--
-- Name: user_session user_session_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.user_session
    ADD CONSTRAINT user_session_pkey PRIMARY KEY (hash);


--
-- Name: webhook_delivery webhook_delivery_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_pkey PRIMARY KEY (id);


--
-- Name: webhook webhook_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (id);


--
-- Name: audit_entry_subject; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_entry_subject ON public.audit_entry USING btree (subject, id);


--
-- Name: dictionary_item_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX dictionary_item_key ON public.dictionary_item USING btree (lower(key));


--
-- Name: document_children; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_children ON public.document USING btree (parent_id, sort_order, id);


--
-- Name: document_draft; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_draft ON public.document USING btree (draft_version_id);


--
-- Name: document_names; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_names ON public.document USING gin (name_keys) WITH (fastupdate=off);


--
-- Name: document_published; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_published ON public.document USING btree (published_version_id);


--
-- Name: document_roots; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_roots ON public.document USING btree (sort_order, id) WHERE (parent_id IS NULL);


--
-- Name: document_schedule_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_schedule_due ON public.document_schedule USING btree (due_at) WHERE (failure IS NULL);


--
-- Name: document_schedule_slot; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX document_schedule_slot ON public.document_schedule USING btree (document_id, action, COALESCE(culture, ''::text));


--
-- Name: document_trashed_from; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_trashed_from ON public.document USING btree (trashed_from) WHERE (trashed_from IS NOT NULL);


--
-- Name: document_type; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_type ON public.document USING btree (content_type_id);


--
-- Name: document_version_history; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_version_history ON public.document_version USING btree (document_id, created_at);


--
-- Name: document_version_links; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_version_links ON public.document_version USING gin (links);


--
-- Name: document_version_staging; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX document_version_staging ON public.document_version USING btree (staging_id) WHERE (staging_id IS NOT NULL);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);


--
-- Name: job_run_history; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX job_run_history ON public.job_run USING btree (job, id);


--
-- Name: loose_media_file_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX loose_media_file_due ON public.loose_media_file USING btree (remove_after);


--
-- Name: media_children; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX media_children ON public.media USING btree (parent_id, sort_order, id);


--
-- Name: media_names; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX media_names ON public.media USING btree (parent_id, name_key);


--
-- Name: media_type; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX media_type ON public.media USING btree (media_type_id);


--
-- Name: redirect_document; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX redirect_document ON public.redirect USING btree (document_id);


--
-- Name: release_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX release_due ON public.release USING btree (due_at) WHERE (state = 'scheduled'::text);


--
-- Name: stored_file_unnamed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stored_file_unnamed ON public.stored_file USING btree (modified_at) WHERE (path IS NULL);


--
-- Name: user_session_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_session_user ON public.user_session USING btree (user_id, created_at);


--
-- Name: webhook_delivery_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_delivery_due ON public.webhook_delivery USING btree (webhook_id, due_at, number) WHERE (due_at IS NOT NULL);


--
-- Name: webhook_delivery_log; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_delivery_log ON public.webhook_delivery USING btree (webhook_id, state, number);


--
-- Name: document document_content_type_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_content_type_id_fkey FOREIGN KEY (content_type_id) REFERENCES public.schema_item(id);


--
-- Name: document document_draft_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_draft_version_id_fkey FOREIGN KEY (draft_version_id) REFERENCES public.document_version(id);


--
-- Name: document document_parent_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.document(id);


--
-- Name: document document_published_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_published_version_id_fkey FOREIGN KEY (published_version_id) REFERENCES public.document_version(id);


--
-- Name: document_schedule document_schedule_document_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.document_schedule
    ADD CONSTRAINT document_schedule_document_id_fkey FOREIGN KEY (document_id) REFERENCES public.document(id) ON DELETE CASCADE;


--
-- Name: media media_media_type_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.media
    ADD CONSTRAINT media_media_type_id_fkey FOREIGN KEY (media_type_id) REFERENCES public.schema_item(id);


--
-- Name: media media_parent_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.media
    ADD CONSTRAINT media_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.media(id);


--
-- Name: stored_file_chunk stored_file_chunk_file_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stored_file_chunk
    ADD CONSTRAINT stored_file_chunk_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.stored_file(id);


--
-- Name: user_session user_session_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.user_session
    ADD CONSTRAINT user_session_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.backoffice_user(id) ON DELETE CASCADE;


--
-- Name: webhook_delivery webhook_delivery_webhook_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhook(id) ON DELETE CASCADE;


--
-- Name: cluster_node; Type: ROW SECURITY; Schema: public; Owner: -
--

ALTER TABLE public.cluster_node ENABLE ROW LEVEL SECURITY;

--
-- Name: cluster_node everyone_reads; Type: POLICY; Schema: public; Owner: -
--

CREATE POLICY everyone_reads ON public.cluster_node FOR SELECT USING (true);


--
-- Name: cluster_node own_first_heartbeat; Type: POLICY; Schema: public; Owner: -
--

CREATE POLICY own_first_heartbeat ON public.cluster_node FOR INSERT WITH CHECK ((database_user = CURRENT_USER));


--
-- Name: cluster_node own_heartbeat; Type: POLICY; Schema: public; Owner: -
--

CREATE POLICY own_heartbeat ON public.cluster_node FOR UPDATE USING (((database_user = CURRENT_USER) OR (state = 'stopped'::text) OR (seen_at < (clock_timestamp() - '00:01:00'::interval)))) WITH CHECK ((database_user = CURRENT_USER));


--
-- PostgreSQL database dump complete
--


