--
-- PostgreSQL database dump
--

\restrict V2HuADLGSkjjedRhZ1nuGcmHKB5wWkKivzhrSY4MPYej8xAkY4H9iPcze677h29

-- Dumped from database version 16.15
-- Dumped by pg_dump version 16.15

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

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: alembic_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: backup_functions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.backup_functions (
    placement_id text NOT NULL,
    route integer NOT NULL,
    "position" integer NOT NULL,
    step integer NOT NULL,
    vnf text NOT NULL,
    instance text NOT NULL,
    hop integer NOT NULL,
    share double precision NOT NULL,
    latency_ms double precision NOT NULL
);


--
-- Name: backups; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.backups (
    placement_id text NOT NULL,
    "position" integer NOT NULL,
    demand text NOT NULL,
    share double precision NOT NULL,
    path json NOT NULL,
    links json NOT NULL,
    links_ms double precision NOT NULL,
    vnfs_ms double precision NOT NULL,
    total_ms double precision NOT NULL,
    limit_ms double precision,
    rates_mbps json,
    return_rates_mbps json
);


--
-- Name: bases; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.bases (
    id text NOT NULL,
    text text NOT NULL
);


--
-- Name: instances; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.instances (
    placement_id text NOT NULL,
    "position" integer NOT NULL,
    id text NOT NULL,
    vnf text NOT NULL,
    node text NOT NULL,
    load_mbps double precision NOT NULL,
    latency_ms double precision NOT NULL,
    flavor text,
    peak_period text,
    peak_failure_kind text,
    peak_failure text
);


--
-- Name: moves; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.moves (
    id text NOT NULL,
    owner text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    network_id text NOT NULL,
    number integer NOT NULL,
    placement_id text NOT NULL,
    previous_id text
);


--
-- Name: networks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.networks (
    id text NOT NULL,
    owner text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    name text NOT NULL,
    placement_id text NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    version integer NOT NULL
);


--
-- Name: outcomes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.outcomes (
    outcome text NOT NULL,
    bucket integer NOT NULL,
    placements integer NOT NULL,
    seconds double precision NOT NULL
);


--
-- Name: placements; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.placements (
    id text NOT NULL,
    owner text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    stop_requested boolean NOT NULL,
    version integer NOT NULL,
    time_limit_s double precision NOT NULL,
    attempts integer NOT NULL,
    deaths integer NOT NULL,
    rows_pending boolean NOT NULL,
    name text,
    finished_at timestamp with time zone,
    error json,
    request_id text,
    idempotency_key text,
    body_digest text,
    started_at timestamp with time zone,
    lease_expires_at timestamp with time zone,
    status text,
    objectives json,
    tradeoff_id text,
    tradeoff_step integer,
    parent_id text,
    checked_attempt integer DEFAULT 0 NOT NULL,
    follows_id text,
    tentative boolean DEFAULT false NOT NULL,
    CONSTRAINT ck_this_worker_needs_an_upgrade CHECK (((state <> 'running'::text) OR (checked_attempt = attempts)))
);


--
-- Name: requests; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.requests (
    placement_id text NOT NULL,
    resolved text NOT NULL,
    sent text,
    running text,
    warnings json,
    resolved_base text,
    running_base text
);


--
-- Name: results; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.results (
    placement_id text NOT NULL,
    progress text,
    result text,
    result_base text
);


--
-- Name: route_functions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.route_functions (
    placement_id text NOT NULL,
    route integer NOT NULL,
    "position" integer NOT NULL,
    step integer NOT NULL,
    vnf text NOT NULL,
    instance text NOT NULL,
    hop integer NOT NULL,
    share double precision NOT NULL,
    latency_ms double precision NOT NULL
);


--
-- Name: routes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.routes (
    placement_id text NOT NULL,
    "position" integer NOT NULL,
    demand text NOT NULL,
    share double precision NOT NULL,
    path json NOT NULL,
    links json NOT NULL,
    links_ms double precision NOT NULL,
    vnfs_ms double precision NOT NULL,
    total_ms double precision NOT NULL,
    limit_ms double precision,
    availability double precision,
    rates_mbps json,
    return_rates_mbps json
);


--
-- Name: topologies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.topologies (
    id text NOT NULL,
    owner text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    node_count integer NOT NULL,
    link_count integer NOT NULL,
    document text NOT NULL
);


--
-- Name: tradeoffs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tradeoffs (
    id text NOT NULL,
    owner text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    stop_requested boolean NOT NULL,
    version integer NOT NULL,
    max_points integer NOT NULL,
    frontier json NOT NULL,
    request text NOT NULL,
    name text,
    finished_at timestamp with time zone,
    error json,
    request_id text,
    idempotency_key text,
    body_digest text,
    status text,
    warnings json
);


--
-- Name: turns; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.turns (
    owner text NOT NULL,
    taken_at timestamp with time zone NOT NULL
);


--
-- Name: workers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.workers (
    host text NOT NULL,
    pid integer NOT NULL,
    alive_until timestamp with time zone NOT NULL,
    schema_revision text NOT NULL
);


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alembic_version (version_num) FROM stdin;
0005
\.


--
-- Data for Name: backup_functions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.backup_functions (placement_id, route, "position", step, vnf, instance, hop, share, latency_ms) FROM stdin;
855b79ce-222a-4ca0-aa3e-04c526483d89	0	0	0	fw	fw-south-1	1	1	1
d771f76d-6afa-419b-bb2c-656478a43225	0	0	0	fw	fw-south-1	1	1	1
d771f76d-6afa-419b-bb2c-656478a43225	1	0	0	fw	fw-south-1	1	1	1
\.


--
-- Data for Name: backups; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.backups (placement_id, "position", demand, share, path, links, links_ms, vnfs_ms, total_ms, limit_ms, rates_mbps, return_rates_mbps) FROM stdin;
855b79ce-222a-4ca0-aa3e-04c526483d89	0	safe	1	["a", "south", "b"]	["a~south", "south~b"]	6	1	7	\N	[20.0, 20.0]	\N
d771f76d-6afa-419b-bb2c-656478a43225	0	day	1	["a", "south", "b"]	["a~south", "south~b"]	6	1	7	\N	[40.0, 40.0]	[10.0, 10.0]
d771f76d-6afa-419b-bb2c-656478a43225	1	night	1	["a", "south", "b"]	["a~south", "south~b"]	6	1	7	\N	[20.0, 20.0]	\N
\.


--
-- Data for Name: bases; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.bases (id, text) FROM stdin;
a4984ae1-1f95-4253-95bb-a03a74661174	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"degraded":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.6557}
a174f76c-482e-4f4a-9d14-a12b507806ae	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-0","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-1","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-2","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-3","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-4","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-5","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-6","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-7","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-8","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-9","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-10","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-11","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-12","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-13","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-14","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-15","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-16","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-17","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-18","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-19","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-20","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-21","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-22","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-23","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-24","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-25","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-26","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-27","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-28","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-29","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-30","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-31","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-32","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-33","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-34","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-35","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-36","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-37","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-38","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-39","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-40","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-41","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-42","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-43","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-44","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-45","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-46","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-47","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-48","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-49","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-50","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-51","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-52","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-53","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-54","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-55","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-56","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-57","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-58","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-59","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-60","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-61","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-62","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-63","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-64","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-65","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-66","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-67","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-68","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-69","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-70","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-71","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-72","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-73","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-74","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-75","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-76","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-77","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-78","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-79","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-80","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-81","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-82","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-83","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-84","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-85","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-86","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-87","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-88","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-89","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-90","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-91","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-92","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-93","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-94","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-95","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-96","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-97","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-98","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-99","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-100","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-101","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-102","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-103","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-104","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-105","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-106","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-107","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-108","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-109","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-110","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-111","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-112","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-113","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-114","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-115","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-116","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-117","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-118","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-119","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-120","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-121","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-122","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-123","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-124","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-125","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-126","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-127","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-128","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-129","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-130","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-131","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-132","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-133","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-134","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-135","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-136","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-137","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-138","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-139","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-140","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-141","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-142","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-143","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-144","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-145","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-146","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-147","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-148","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-149","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}
30da9ccd-86c6-48de-958d-14d1d8509113	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0,"changes":0.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"degraded":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"changes","value":0.0,"bound":0.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"actions":[],"solve_time_s":0.5645}
59ed156e-5787-4091-9927-3963c3d7e9ba	{"metrics":{"max_link_utilization":0.3,"cpu":2.0,"instances":2.0,"cost":0.0,"latency":13.0,"hops":6.0},"instances":[{"id":"fw-north-1","vnf":"fw","node":"north","load_mbps":30.0,"latency_ms":1.0,"locked":false},{"id":"fw-south-1","vnf":"fw","node":"south","load_mbps":20.0,"latency_ms":1.0,"locked":false}],"routes":[{"demand":"safe","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0},"locked":false,"availability":1.0},{"demand":"plain","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[10.0,10.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0,"limit_ms":3.0},"locked":false,"availability":0.99}],"backups":[{"demand":"safe","share":1.0,"path":["a","south","b"],"links":["a~south","south~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-south-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":6.0,"vnfs_ms":1.0,"total_ms":7.0},"locked":false}],"degraded":[],"links":[{"link":"a~north","source":"a","target":"north","load_mbps":30.0,"utilization":0.3},{"link":"north~b","source":"north","target":"b","load_mbps":30.0,"utilization":0.3},{"link":"a~south","source":"a","target":"south","load_mbps":20.0,"utilization":0.2},{"link":"south~b","source":"south","target":"b","load_mbps":20.0,"utilization":0.2}],"nodes":[{"node":"north","used":{"cpu":1.0}},{"node":"south","used":{"cpu":1.0}}],"headroom":{"factor":3.33333333333,"kind":"link_capacity","subject":"a~north"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"cpu","value":2.0,"bound":2.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"a~north","detail":"a~north (a to north) carries 30 of 100 Mbit/s: 30%, the highest utilization"},{"kind":"link_capacity","subject":"north~b","detail":"north~b (north to b) carries 30 of 100 Mbit/s: 30%, the highest utilization"},{"kind":"latency","subject":"plain","detail":"plain takes 3 ms; its bound is 3 ms"}],"solve_time_s":0.4956}
fa2b84e9-4c5d-4a17-bfea-9b146cab08a6	{"metrics":{"max_link_utilization":0.2,"cpu":2.0,"instances":2.0,"cost":0.0,"latency":7.0,"hops":2.0,"changes":0.0,"unrouted_priority":1.0,"unprotected_priority":1.0},"instances":[{"id":"fw-north-1","vnf":"fw","node":"north","load_mbps":0.0,"latency_ms":1.0,"locked":false},{"id":"fw-south-1","vnf":"fw","node":"south","load_mbps":20.0,"latency_ms":1.0,"locked":false}],"routes":[{"demand":"safe","share":1.0,"path":["a","south","b"],"links":["a~south","south~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-south-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":6.0,"vnfs_ms":1.0,"total_ms":7.0},"locked":false,"availability":1.0}],"backups":[],"degraded":[{"demand":"safe","lacks":"backup","reason":"unprotectable","detail":"safe has no backup; its route was on a~north, which is down; safe needs a backup, but every route from a to b through fw depends on the bridge south~b"},{"demand":"plain","lacks":"route","reason":"latency","detail":"plain has no route; its route was on a~north, which is down; plain allows 3 ms; its fastest route through fw that does without what is down takes at least 7 ms"}],"links":[{"link":"a~south","source":"a","target":"south","load_mbps":20.0,"utilization":0.2},{"link":"south~b","source":"south","target":"b","load_mbps":20.0,"utilization":0.2}],"nodes":[{"node":"north","used":{"cpu":1.0}},{"node":"south","used":{"cpu":1.0}}],"headroom":{"factor":5.0,"kind":"link_capacity","subject":"a~south"},"violations":[],"warnings":["Dropped from `current`: the route of safe is on a~north, which is down.","Dropped from `current`: the route of plain is on a~north, which is down."],"status":"optimal","objectives":[{"name":"changes","value":0.0,"bound":0.0,"gap":0.0,"optimal":true}],"repair":[{"name":"unrouted_priority","value":1.0,"bound":1.0,"gap":0.0,"optimal":true},{"name":"unprotected_priority","value":1.0,"bound":1.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"a~south","detail":"a~south (a to south) carries 20 of 100 Mbit/s: 20%, the highest utilization"},{"kind":"link_capacity","subject":"south~b","detail":"south~b (south to b) carries 20 of 100 Mbit/s: 20%, the highest utilization"}],"actions":[{"action":"reroute","demand":"plain","withdrawn":true},{"action":"reroute","demand":"safe"}],"solve_time_s":1.2374}
310743f4-c7ae-4d46-b962-115341032d13	{"topology":{"nodes":[{"id":"a","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"b","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"a","target":"north","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"id":"a~north","jitter_ms":0.0,"cost_per_route":0.0,"availability":0.99,"risks":["duct"],"state":"down"},{"source":"north","target":"b","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"a","target":"south","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"south","target":"b","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"fw","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0}],"demands":[{"id":"safe","source":"a","target":"b","bandwidth_mbps":20.0,"chain":["fw"],"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0,"protect":"node"},{"id":"plain","source":"a","target":"b","bandwidth_mbps":10.0,"chain":["fw"],"max_latency_ms":3.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["changes"],"slack":{},"limits":{},"tie_break":["cpu"]},"solver":{"time_limit_s":5.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}
\.


--
-- Data for Name: instances; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.instances (placement_id, "position", id, vnf, node, load_mbps, latency_ms, flavor, peak_period, peak_failure_kind, peak_failure) FROM stdin;
321493eb-08e9-4523-98ad-098e6487c8d0	0	firewall-north-1	firewall	north	100	1	\N	\N	\N	\N
321493eb-08e9-4523-98ad-098e6487c8d0	1	firewall-south-1	firewall	south	300	1	\N	\N	\N	\N
321493eb-08e9-4523-98ad-098e6487c8d0	2	dpi-south-1	dpi	south	270	2	\N	\N	\N	\N
81d9711f-f8c2-48c8-b856-41717218c1c2	0	firewall-north-1	firewall	north	100	1	\N	\N	\N	\N
81d9711f-f8c2-48c8-b856-41717218c1c2	1	firewall-south-1	firewall	south	300	1	\N	\N	\N	\N
81d9711f-f8c2-48c8-b856-41717218c1c2	2	dpi-south-1	dpi	south	270	2	\N	\N	\N	\N
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	0	firewall-north-1	firewall	north	100	1	\N	\N	\N	\N
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	1	firewall-south-1	firewall	south	300	1	\N	\N	\N	\N
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	2	dpi-south-1	dpi	south	270	2	\N	\N	\N	\N
6739f58d-e0c7-4f26-b74d-0edf42306ec6	0	firewall-north-1	firewall	north	400	1	\N	\N	\N	\N
6739f58d-e0c7-4f26-b74d-0edf42306ec6	1	dpi-north-1	dpi	north	270	2	\N	\N	\N	\N
855b79ce-222a-4ca0-aa3e-04c526483d89	0	fw-north-1	fw	north	30	1	\N	\N	\N	\N
855b79ce-222a-4ca0-aa3e-04c526483d89	1	fw-south-1	fw	south	20	1	\N	\N	\N	\N
d771f76d-6afa-419b-bb2c-656478a43225	0	fw-north-1	fw	north	60	1	\N	noon	\N	\N
d771f76d-6afa-419b-bb2c-656478a43225	1	fw-south-1	fw	south	60	1	\N	noon	node	north
09ede85a-4458-4f42-a6cd-0763bb886d6e	0	firewall-north-1	firewall	north	0	1	\N	\N	\N	\N
09ede85a-4458-4f42-a6cd-0763bb886d6e	1	firewall-south-1	firewall	south	300	1	\N	\N	\N	\N
09ede85a-4458-4f42-a6cd-0763bb886d6e	2	dpi-south-1	dpi	south	270	2	\N	\N	\N	\N
5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	0	fw-north-1	fw	north	0	1	\N	\N	\N	\N
5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	1	fw-south-1	fw	south	20	1	\N	\N	\N	\N
56c00cae-d415-438e-9441-9e9f384b39c9	0	fw-north-1	fw	north	0	1	\N	\N	\N	\N
56c00cae-d415-438e-9441-9e9f384b39c9	1	fw-south-1	fw	south	20	1	\N	\N	\N	\N
\.


--
-- Data for Name: moves; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.moves (id, owner, created_at, network_id, number, placement_id, previous_id) FROM stdin;
ea84b562-7c9d-4c1b-8dd5-47598a249fbb	ann	2026-12-25 02:50:35.569726+00	db9b27c7-989f-4851-8554-0b146290a14d	1	855b79ce-222a-4ca0-aa3e-04c526483d89	\N
18acdf8f-d60a-448f-88c3-1ead9e943d43	ann	2026-12-25 02:50:37.530349+00	db9b27c7-989f-4851-8554-0b146290a14d	2	5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	855b79ce-222a-4ca0-aa3e-04c526483d89
\.


--
-- Data for Name: networks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.networks (id, owner, created_at, name, placement_id, updated_at, version) FROM stdin;
db9b27c7-989f-4851-8554-0b146290a14d	ann	2026-12-25 02:50:35.569726+00	Zürich core	5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	2026-12-25 02:50:37.530349+00	2
\.


--
-- Data for Name: outcomes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outcomes (outcome, bucket, placements, seconds) FROM stdin;
infeasible	2	1	0.579659
optimal	2	8	5.928835
optimal	3	3	3.8891489999999997
cancelled	0	1	0
\.


--
-- Data for Name: placements; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.placements (id, owner, created_at, state, stop_requested, version, time_limit_s, attempts, deaths, rows_pending, name, finished_at, error, request_id, idempotency_key, body_digest, started_at, lease_expires_at, status, objectives, tradeoff_id, tradeoff_step, parent_id, checked_attempt, follows_id, tentative) FROM stdin;
321493eb-08e9-4523-98ad-098e6487c8d0	ann	2026-12-25 02:50:26.105274+00	completed	f	6	30	1	0	f	Zürich's <sites>	2026-12-25 02:50:27.250733+00	\N	c10af415b0af443588a20647b361b653	k	c487884b09ab383df6d1653e74695a9cc0ee6a4be068ee7c188c214bf3ad545b	2026-12-25 02:50:26.192995+00	2026-12-25 02:50:41.477285+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	\N	\N	\N	1	\N	f
855b79ce-222a-4ca0-aa3e-04c526483d89	ann	2026-12-25 02:50:26.750366+00	completed	f	5	30	1	0	f	\N	2026-12-25 02:50:31.705671+00	\N	a611611012cc4fe8b320a78bebe01978	\N	\N	2026-12-25 02:50:31.078414+00	2026-12-25 02:50:46.307222+00	optimal	[{"name": "cpu", "value": 2.0, "bound": 2.0, "gap": 0.0, "optimal": true}]	\N	\N	\N	1	\N	f
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	ann	2026-12-25 02:50:26.582376+00	completed	f	6	30	1	0	f	two sites	2026-12-25 02:50:30.13624+00	\N	04a32a9308bc4450b3c093db90062293	\N	\N	2026-12-25 02:50:29.157061+00	2026-12-25 02:50:44.360755+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	11edb3a1-10cb-461c-a643-7a390e27fcb5	0	\N	1	\N	f
81d9711f-f8c2-48c8-b856-41717218c1c2	ann	2026-12-25 02:50:26.334774+00	completed	f	6	30	1	0	f	two sites	2026-12-25 02:50:28.332165+00	\N	aa8d83e537be439a873689e6b78343da	\N	\N	2026-12-25 02:50:27.416815+00	2026-12-25 02:50:42.611417+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	\N	\N	\N	1	\N	f
f353dcdc-9146-41bb-9a78-b4c8bd43da73	ann	2026-12-25 02:50:26.452566+00	completed	f	4	30	1	0	f	two sites	2026-12-25 02:50:29.052474+00	\N	c26e00de108f47a2a49960e4ce0c739a	\N	\N	2026-12-25 02:50:28.472815+00	2026-12-25 02:50:43.668871+00	infeasible	[]	\N	\N	\N	1	\N	f
6739f58d-e0c7-4f26-b74d-0edf42306ec6	ann	2026-12-25 02:50:26.60316+00	completed	f	6	30	1	0	f	two sites	2026-12-25 02:50:30.892029+00	\N	04a32a9308bc4450b3c093db90062293	\N	\N	2026-12-25 02:50:30.262421+00	2026-12-25 02:50:45.403453+00	optimal	[{"name": "cpu", "value": 3.0, "bound": 3.0, "gap": 0.0, "optimal": true}, {"name": "max_link_utilization", "value": 0.36, "bound": 0.36, "gap": 0.0, "optimal": true}]	11edb3a1-10cb-461c-a643-7a390e27fcb5	1	\N	1	\N	f
d771f76d-6afa-419b-bb2c-656478a43225	ann	2026-12-25 02:50:26.890646+00	completed	f	5	30	1	0	f	\N	2026-12-25 02:50:32.475787+00	\N	45979803893f4888a95ceb12786c13a1	\N	\N	2026-12-25 02:50:31.822351+00	2026-12-25 02:50:47.003652+00	optimal	[{"name": "cpu", "value": 2.0, "bound": 2.0, "gap": 0.0, "optimal": true}]	\N	\N	\N	1	\N	f
e3653cdf-1154-42dd-9059-f7b7e1ef832f	ann	2026-12-25 02:50:33.591417+00	completed	f	4	5	1	0	f	two sites	2026-12-25 02:50:34.398385+00	\N	f1c12937c0024a76be6fbe19e4b66374	\N	\N	2026-12-25 02:50:33.658741+00	2026-12-25 02:50:48.831207+00	optimal	[{"name": "changes", "value": 0.0, "bound": 0.0, "gap": 0.0, "optimal": true}]	\N	\N	22890971-8f1f-4ab3-a235-a8118e14326f	1	\N	f
09ede85a-4458-4f42-a6cd-0763bb886d6e	ann	2026-12-25 02:50:34.642558+00	completed	f	4	5	1	0	f	two sites	2026-12-25 02:50:35.364012+00	\N	d21323947bd64297a0b0cabf5ea69683	\N	\N	2026-12-25 02:50:34.716416+00	2026-12-25 02:50:49.903462+00	optimal	[{"name": "changes", "value": 0.0, "bound": 0.0, "gap": 0.0, "optimal": true}]	\N	\N	e3653cdf-1154-42dd-9059-f7b7e1ef832f	1	e3653cdf-1154-42dd-9059-f7b7e1ef832f	f
5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	ann	2026-12-25 02:50:35.934809+00	completed	f	6	5	1	0	f	\N	2026-12-25 02:50:37.425083+00	\N	b4f2fed52c674e7f9c7196fbb62e1636	\N	\N	2026-12-25 02:50:36.031502+00	2026-12-25 02:50:51.255746+00	optimal	[{"name": "changes", "value": 0.0, "bound": 0.0, "gap": 0.0, "optimal": true}]	\N	\N	855b79ce-222a-4ca0-aa3e-04c526483d89	1	855b79ce-222a-4ca0-aa3e-04c526483d89	f
56c00cae-d415-438e-9441-9e9f384b39c9	ann	2026-12-25 02:50:37.858423+00	completed	f	7	5	1	0	f	what-if	2026-12-25 02:50:39.372244+00	\N	53cbc289bd494b68a50cfa8f09e594d8	\N	\N	2026-12-25 02:50:37.934414+00	2026-12-25 02:50:53.170444+00	optimal	[{"name": "changes", "value": 0.0, "bound": 0.0, "gap": 0.0, "optimal": true}]	\N	\N	5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	1	5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	t
20a8c083-f601-4ec9-b4bf-80551da8e85d	ann	2026-12-25 02:50:49.373368+00	cancelled	t	2	30	0	0	f	cancelled	2026-12-25 02:50:49.486572+00	\N	e58be2f58d9940489a5f0b58ec115fec	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	f
ba28e122-c88f-43b5-b830-d0d8475d0c93	ann	2026-12-25 02:50:49.62188+00	queued	f	1	30	0	0	f	queued	\N	\N	10b83ad5030b46e3a44df7ba578f57e6	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	f
\.


--
-- Data for Name: requests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.requests (placement_id, resolved, sent, running, warnings, resolved_base, running_base) FROM stdin;
321493eb-08e9-4523-98ad-098e6487c8d0	{"name":"Zürich's <sites>","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "Z\\u00fcrich's <sites>", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
81d9711f-f8c2-48c8-b856-41717218c1c2	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "two sites", "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}], "topology_id": "a805a26f-1b21-4ac9-8a00-654ee42ec2cd"}	\N	\N	\N	\N
f353dcdc-9146-41bb-9a78-b4c8bd43da73	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":0.1,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "two sites", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 0.1}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	\N	\N	\N	\N	\N
6739f58d-e0c7-4f26-b74d-0edf42306ec6	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["cpu","max_link_utilization"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	\N	\N	\N	\N	\N
855b79ce-222a-4ca0-aa3e-04c526483d89	{"topology":{"nodes":[{"id":"a","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"b","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"a","target":"north","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":0.99,"risks":["duct"]},{"source":"north","target":"b","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"a","target":"south","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"south","target":"b","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"fw","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0}],"demands":[{"id":"safe","source":"a","target":"b","bandwidth_mbps":20.0,"chain":["fw"],"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0,"protect":"node"},{"id":"plain","source":"a","target":"b","bandwidth_mbps":10.0,"chain":["fw"],"max_latency_ms":3.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"topology": {"nodes": [{"id": "a"}, {"id": "north", "resources": {"cpu": 2}}, {"id": "south", "resources": {"cpu": 2}}, {"id": "b"}], "links": [{"source": "a", "target": "north", "capacity_mbps": 100, "latency_ms": 1, "availability": 0.99, "risks": ["duct"]}, {"source": "north", "target": "b", "capacity_mbps": 100, "latency_ms": 1}, {"source": "a", "target": "south", "capacity_mbps": 100, "latency_ms": 3}, {"source": "south", "target": "b", "capacity_mbps": 100, "latency_ms": 3}]}, "vnfs": [{"id": "fw", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}, {"id": "dpi", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}], "demands": [{"id": "safe", "source": "a", "target": "b", "bandwidth_mbps": 20, "chain": ["fw"], "protect": "node"}, {"id": "plain", "source": "a", "target": "b", "bandwidth_mbps": 10, "chain": ["fw"], "max_latency_ms": 3}], "objective": {"minimize": ["cpu"]}}	\N	\N	\N	\N
d771f76d-6afa-419b-bb2c-656478a43225	{"topology":{"nodes":[{"id":"a","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"b","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"a","target":"north","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"north","target":"b","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"a","target":"south","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"south","target":"b","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"fw","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0}],"demands":[{"id":"day","source":"a","target":"b","bandwidth_mbps":20.0,"chain":["fw"],"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0,"protect":"node","return_mbps":5.0,"profile":[1.0,0.25]},{"id":"night","source":"a","target":"b","bandwidth_mbps":10.0,"chain":["fw"],"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0,"protect":"node","profile":[0.5,1.0],"labels":{"tenant":"blue"}}],"routing":"walk","rules":[],"periods":["noon","midnight"],"backup_capacity":"shared","traffic_factor":2.0,"objective":{"minimize":["cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"topology": {"nodes": [{"id": "a"}, {"id": "north", "resources": {"cpu": 2}}, {"id": "south", "resources": {"cpu": 2}}, {"id": "b"}], "links": [{"source": "a", "target": "north", "capacity_mbps": 100, "latency_ms": 1}, {"source": "north", "target": "b", "capacity_mbps": 100, "latency_ms": 1}, {"source": "a", "target": "south", "capacity_mbps": 100, "latency_ms": 3}, {"source": "south", "target": "b", "capacity_mbps": 100, "latency_ms": 3}]}, "vnfs": [{"id": "fw", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}, {"id": "dpi", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}], "demands": [{"id": "day", "source": "a", "target": "b", "bandwidth_mbps": 20, "chain": ["fw"], "protect": "node", "return_mbps": 5, "profile": [1, 0.25]}, {"id": "night", "source": "a", "target": "b", "bandwidth_mbps": 10, "chain": ["fw"], "protect": "node", "profile": [0.5, 1], "labels": {"tenant": "blue"}}], "objective": {"minimize": ["cpu"]}, "periods": ["noon", "midnight"], "backup_capacity": "shared", "traffic_factor": 2}	\N	\N	\N	\N
e3653cdf-1154-42dd-9059-f7b7e1ef832f	{"parts":["{\\"name\\":\\"two sites\\",\\"topology\\":{\\"nodes\\":[",[41,1302],[1414,19160],"\\"changes\\"],\\"slack\\":{},\\"limits\\":{},\\"tie_break\\":[",[19160,19189],"},\\"solver\\":{\\"time_limit_s\\":5.0,\\"seed\\":0,\\"gap\\":0.0,\\"method\\":\\"auto\\",\\"tidy\\":true}}"]}	\N	{"parts":[[0,null]]}	[]	a174f76c-482e-4f4a-9d14-a12b507806ae	a4984ae1-1f95-4253-95bb-a03a74661174
09ede85a-4458-4f42-a6cd-0763bb886d6e	{"parts":["{\\"name\\":\\"two sites\\",\\"topology\\":{\\"nodes\\":[",[41,1302],[1414,18918],"],\\"routing\\":\\"walk\\",\\"rules\\":[],\\"objective\\":{\\"minimize\\":[\\"changes\\"],\\"slack\\":{},\\"limits\\":{},\\"tie_break\\":[",[19160,19189],"},\\"solver\\":{\\"time_limit_s\\":5.0,\\"seed\\":0,\\"gap\\":0.0,\\"method\\":\\"auto\\",\\"tidy\\":true}}"]}	\N	{"parts":[[0,null]]}	[]	a174f76c-482e-4f4a-9d14-a12b507806ae	30da9ccd-86c6-48de-958d-14d1d8509113
5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	{"parts":[[0,null]]}	\N	{"parts":[[0,null]]}	[]	310743f4-c7ae-4d46-b962-115341032d13	59ed156e-5787-4091-9927-3963c3d7e9ba
56c00cae-d415-438e-9441-9e9f384b39c9	{"parts":["{\\"topology\\":{\\"nodes\\":[",[22,2196],",\\"name\\":\\"what-if\\"}"]}	\N	{"parts":[[0,null]]}	[]	310743f4-c7ae-4d46-b962-115341032d13	fa2b84e9-4c5d-4a17-bfea-9b146cab08a6
20a8c083-f601-4ec9-b4bf-80551da8e85d	{"name":"cancelled","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "cancelled", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
ba28e122-c88f-43b5-b830-d0d8475d0c93	{"name":"queued","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "queued", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
\.


--
-- Data for Name: results; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.results (placement_id, progress, result, result_base) FROM stdin;
6739f58d-e0c7-4f26-b74d-0edf42306ec6	{"stage":"auto","objective":"max_link_utilization","value":0.36,"bound":0.36,"gap":0.0,"elapsed_s":0.514,"stages":["auto"],"history":[{"time_s":0.0011,"objective":"cpu","value":null,"bound":0.0},{"time_s":0.0343,"objective":"cpu","value":3.0,"bound":0.0},{"time_s":0.144,"objective":"cpu","value":3.0,"bound":3.0},{"time_s":0.1627,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.2544,"objective":"max_link_utilization","value":0.36,"bound":0.0},{"time_s":0.2764,"objective":"max_link_utilization","value":0.36,"bound":0.2999999997},{"time_s":0.3495,"objective":"max_link_utilization","value":0.36,"bound":0.36},{"time_s":0.514,"objective":"max_link_utilization","value":0.36,"bound":0.36}],"subsolvers":[{"name":"search","seconds":0.1934,"plans":2,"bounds":0},{"name":"lookahead","seconds":0.0094,"plans":0,"bounds":0},{"name":"checks","seconds":0.0017,"plans":0,"bounds":0},{"name":"counting","seconds":0.1482,"plans":0,"bounds":2},{"name":"exact","seconds":0.0672,"plans":0,"bounds":1},{"name":"tidying","seconds":0.1424,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.36,"cpu":3.0,"instances":2.0,"cost":0.0,"latency":20.0,"hops":6.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":400.0,"latency_ms":1.0,"locked":false},{"id":"dpi-north-1","vnf":"dpi","node":"north","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud","north","cloud"],"links":["office~south","cloud~south","cloud~north","cloud~north"],"rates_mbps":[300.0,300.0,300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":3,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-north-1","hop":3,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":12.0,"vnfs_ms":3.0,"total_ms":15.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"degraded":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"cloud","target":"north","load_mbps":300.0,"utilization":0.3},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":360.0,"utilization":0.36},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":300.0,"utilization":0.3}],"nodes":[{"node":"north","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.25,"kind":"instance_load","subject":"firewall-north-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"cpu","value":3.0,"bound":3.0,"gap":0.0,"optimal":true},{"name":"max_link_utilization","value":0.36,"bound":0.36,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"cloud~north","detail":"cloud~north (north to cloud) carries 360 of 1000 Mbit/s: 36%, the highest utilization"},{"kind":"latency","subject":"web","detail":"web takes 15 ms; its bound is 15 ms"}],"solve_time_s":0.5143}	\N
f353dcdc-9146-41bb-9a78-b4c8bd43da73	{"stage":"explain","objective":"max_link_utilization","value":null,"bound":0.0,"gap":null,"elapsed_s":0.4737,"stages":["auto","explain"],"history":[{"time_s":0.0011,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.4737,"objective":"max_link_utilization","value":null,"bound":0.0}],"subsolvers":[{"name":"search","seconds":0.2934,"plans":0,"bounds":0},{"name":"checks","seconds":0.1113,"plans":0,"bounds":1},{"name":"best_availability","seconds":0.0297,"plans":0,"bounds":0}]}	{"metrics":{},"instances":[],"routes":[],"backups":[],"degraded":[],"links":[],"nodes":[],"violations":[],"warnings":[],"status":"infeasible","objectives":[],"unserved":[],"conflict":[{"kind":"latency","subject":"web","detail":"web allows 0.1 ms; its fastest route through firewall and dpi takes at least 7 ms"},{"kind":"demand","subject":"web","detail":"web sends 300 Mbit/s from office to cloud through firewall and dpi"}],"bottlenecks":[],"solve_time_s":0.4741}	\N
d771f76d-6afa-419b-bb2c-656478a43225	{"stage":"auto","objective":"cpu","value":2.0,"bound":2.0,"gap":0.0,"elapsed_s":0.5363,"stages":["auto"],"history":[{"time_s":0.0012,"objective":"cpu","value":null,"bound":0.0},{"time_s":0.0689,"objective":"cpu","value":2.0,"bound":0.0},{"time_s":0.2507,"objective":"cpu","value":2.0,"bound":2.0},{"time_s":0.5363,"objective":"cpu","value":2.0,"bound":2.0}],"subsolvers":[{"name":"search","seconds":0.1755,"plans":1,"bounds":0},{"name":"checks","seconds":0.0004,"plans":0,"bounds":0},{"name":"counting","seconds":0.1152,"plans":0,"bounds":1},{"name":"tidying","seconds":0.2565,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.5,"cpu":2.0,"instances":2.0,"cost":0.0,"latency":20.0,"hops":8.0},"instances":[{"id":"fw-north-1","vnf":"fw","node":"north","load_mbps":60.0,"latency_ms":1.0,"locked":false,"peak":{"period":"noon"}},{"id":"fw-south-1","vnf":"fw","node":"south","load_mbps":60.0,"latency_ms":1.0,"locked":false,"peak":{"period":"noon","failure_kind":"node","failure":"north"}}],"routes":[{"demand":"day","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[40.0,40.0],"return_rates_mbps":[10.0,10.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0},"locked":false},{"demand":"night","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0},"locked":false}],"backups":[{"demand":"day","share":1.0,"path":["a","south","b"],"links":["a~south","south~b"],"rates_mbps":[40.0,40.0],"return_rates_mbps":[10.0,10.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-south-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":6.0,"vnfs_ms":1.0,"total_ms":7.0},"locked":false},{"demand":"night","share":1.0,"path":["a","south","b"],"links":["a~south","south~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-south-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":6.0,"vnfs_ms":1.0,"total_ms":7.0},"locked":false}],"degraded":[],"links":[{"link":"a~north","source":"a","target":"north","load_mbps":50.0,"utilization":0.5,"peak":{"period":"noon"}},{"link":"a~north","source":"north","target":"a","load_mbps":10.0,"utilization":0.1,"peak":{"period":"noon"}},{"link":"north~b","source":"north","target":"b","load_mbps":50.0,"utilization":0.5,"peak":{"period":"noon"}},{"link":"north~b","source":"b","target":"north","load_mbps":10.0,"utilization":0.1,"peak":{"period":"noon"}},{"link":"a~south","source":"a","target":"south","load_mbps":50.0,"utilization":0.5,"peak":{"period":"noon","failure_kind":"node","failure":"north"}},{"link":"a~south","source":"south","target":"a","load_mbps":10.0,"utilization":0.1,"peak":{"period":"noon","failure_kind":"node","failure":"north"}},{"link":"south~b","source":"south","target":"b","load_mbps":50.0,"utilization":0.5,"peak":{"period":"noon","failure_kind":"node","failure":"north"}},{"link":"south~b","source":"b","target":"south","load_mbps":10.0,"utilization":0.1,"peak":{"period":"noon","failure_kind":"node","failure":"north"}}],"nodes":[{"node":"north","used":{"cpu":1.0}},{"node":"south","used":{"cpu":1.0}}],"headroom":{"factor":1.66666666667,"kind":"instance_load","subject":"fw-north-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"cpu","value":2.0,"bound":2.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"a~north","detail":"a~north (a to north) carries 50 of 100 Mbit/s: 50%, the highest utilization"},{"kind":"link_capacity","subject":"north~b","detail":"north~b (north to b) carries 50 of 100 Mbit/s: 50%, the highest utilization"},{"kind":"link_capacity","subject":"a~south","detail":"a~south (a to south) carries 50 of 100 Mbit/s: 50%, the highest utilization"},{"kind":"link_capacity","subject":"south~b","detail":"south~b (south to b) carries 50 of 100 Mbit/s: 50%, the highest utilization"}],"solve_time_s":0.542}	\N
321493eb-08e9-4523-98ad-098e6487c8d0	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":0.9069,"stages":["auto"],"history":[{"time_s":0.0162,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.249,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.4346,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.442,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.5552,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.7388,"objective":"cpu","value":4.0,"bound":4.0},{"time_s":0.9069,"objective":"cpu","value":4.0,"bound":4.0}],"subsolvers":[{"name":"search","seconds":0.5214,"plans":2,"bounds":0},{"name":"lookahead","seconds":0.0016,"plans":0,"bounds":0},{"name":"checks","seconds":0.0019,"plans":0,"bounds":0},{"name":"counting","seconds":0.1646,"plans":0,"bounds":2},{"name":"exact","seconds":0.1894,"plans":0,"bounds":1},{"name":"tidying","seconds":0.1407,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"degraded":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.9108}	\N
81d9711f-f8c2-48c8-b856-41717218c1c2	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":0.7579,"stages":["auto"],"history":[{"time_s":0.0011,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.0661,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.2151,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.2188,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.3802,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.5413,"objective":"cpu","value":4.0,"bound":4.0},{"time_s":0.7579,"objective":"cpu","value":4.0,"bound":4.0}],"subsolvers":[{"name":"search","seconds":0.3853,"plans":2,"bounds":0},{"name":"lookahead","seconds":0.0004,"plans":0,"bounds":0},{"name":"checks","seconds":0.0421,"plans":0,"bounds":0},{"name":"counting","seconds":0.1486,"plans":0,"bounds":2},{"name":"exact","seconds":0.174,"plans":0,"bounds":1},{"name":"tidying","seconds":0.1631,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"degraded":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.7627}	\N
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":0.8364,"stages":["auto"],"history":[{"time_s":0.0195,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.1755,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.3392,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.3485,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.5011,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.5891,"objective":"cpu","value":4.0,"bound":4.0},{"time_s":0.8364,"objective":"cpu","value":4.0,"bound":4.0}],"subsolvers":[{"name":"search","seconds":0.3998,"plans":2,"bounds":0},{"name":"lookahead","seconds":0.01,"plans":0,"bounds":0},{"name":"checks","seconds":0.0017,"plans":0,"bounds":0},{"name":"counting","seconds":0.1215,"plans":0,"bounds":2},{"name":"exact","seconds":0.104,"plans":0,"bounds":1},{"name":"tidying","seconds":0.178,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"degraded":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.84}	\N
855b79ce-222a-4ca0-aa3e-04c526483d89	{"stage":"auto","objective":"cpu","value":2.0,"bound":2.0,"gap":0.0,"elapsed_s":0.4871,"stages":["auto"],"history":[{"time_s":0.0013,"objective":"cpu","value":null,"bound":0.0},{"time_s":0.1016,"objective":"cpu","value":2.0,"bound":0.0},{"time_s":0.1881,"objective":"cpu","value":2.0,"bound":2.0},{"time_s":0.4871,"objective":"cpu","value":2.0,"bound":2.0}],"subsolvers":[{"name":"search","seconds":0.1308,"plans":1,"bounds":0},{"name":"checks","seconds":0.0004,"plans":0,"bounds":0},{"name":"counting","seconds":0.0459,"plans":0,"bounds":1},{"name":"tidying","seconds":0.2758,"plans":0,"bounds":0}]}	{"parts":[[0,null]]}	59ed156e-5787-4091-9927-3963c3d7e9ba
e3653cdf-1154-42dd-9059-f7b7e1ef832f	{"stage":"auto","objective":"changes","value":0.0,"bound":0.0,"gap":0.0,"elapsed_s":0.5599,"stages":["auto"],"history":[{"time_s":0.0374,"objective":"changes","value":0.0,"bound":0.0},{"time_s":0.5599,"objective":"changes","value":0.0,"bound":0.0}],"subsolvers":[{"name":"given_plan","seconds":0.0,"plans":1,"bounds":0},{"name":"ties","seconds":0.0511,"plans":0,"bounds":0},{"name":"exact_ties","seconds":0.1924,"plans":0,"bounds":0},{"name":"tidying","seconds":0.2067,"plans":0,"bounds":0}]}	{"parts":[[0,null]]}	30da9ccd-86c6-48de-958d-14d1d8509113
09ede85a-4458-4f42-a6cd-0763bb886d6e	{"stage":"auto","objective":"changes","value":0.0,"bound":0.0,"gap":0.0,"elapsed_s":0.4935,"stages":["auto"],"history":[{"time_s":0.0111,"objective":"changes","value":0.0,"bound":0.0},{"time_s":0.4935,"objective":"changes","value":0.0,"bound":0.0}],"subsolvers":[{"name":"given_plan","seconds":0.0,"plans":1,"bounds":0},{"name":"ties","seconds":0.0543,"plans":0,"bounds":0},{"name":"exact_ties","seconds":0.1742,"plans":0,"bounds":0},{"name":"tidying","seconds":0.1896,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":11.0,"hops":2.0,"changes":0.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":0.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false}],"backups":[],"degraded":[],"links":[{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":["Dropped from `current`: the route of voice names the unknown demand voice."],"status":"optimal","objectives":[{"name":"changes","value":0.0,"bound":0.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"actions":[{"action":"reroute","demand":"voice","withdrawn":true}],"solve_time_s":0.503}	\N
20a8c083-f601-4ec9-b4bf-80551da8e85d	\N	\N	\N
5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	{"stage":"auto","objective":"changes","value":0.0,"bound":0.0,"gap":0.0,"elapsed_s":1.2373,"stages":["auto"],"history":[{"time_s":0.0003,"objective":"unrouted_priority","value":null,"bound":0.0},{"time_s":0.6546,"objective":"unrouted_priority","value":1.0,"bound":0.0},{"time_s":0.8597,"objective":"unrouted_priority","value":1.0,"bound":1.0},{"time_s":0.8604,"objective":"unprotected_priority","value":1.0,"bound":0.0},{"time_s":1.0575,"objective":"unprotected_priority","value":1.0,"bound":1.0},{"time_s":1.2348,"objective":"changes","value":0.0,"bound":0.0},{"time_s":1.2373,"objective":"changes","value":0.0,"bound":0.0}],"subsolvers":[{"name":"search","seconds":0.3592,"plans":1,"bounds":0},{"name":"lookahead","seconds":0.0193,"plans":0,"bounds":0},{"name":"checks","seconds":0.001,"plans":0,"bounds":0},{"name":"counting","seconds":0.234,"plans":0,"bounds":2},{"name":"ties","seconds":0.0001,"plans":0,"bounds":0},{"name":"exact_ties","seconds":0.1257,"plans":0,"bounds":0},{"name":"tidying","seconds":0.002,"plans":0,"bounds":0}]}	{"parts":[[0,null]]}	fa2b84e9-4c5d-4a17-bfea-9b146cab08a6
56c00cae-d415-438e-9441-9e9f384b39c9	{"stage":"auto","objective":"changes","value":0.0,"bound":0.0,"gap":0.0,"elapsed_s":1.2936,"stages":["auto"],"history":[{"time_s":0.0004,"objective":"unrouted_priority","value":null,"bound":0.0},{"time_s":0.3508,"objective":"unrouted_priority","value":1.0,"bound":0.0},{"time_s":0.5988,"objective":"unrouted_priority","value":1.0,"bound":1.0},{"time_s":0.6639,"objective":"unprotected_priority","value":1.0,"bound":0.0},{"time_s":1.002,"objective":"unprotected_priority","value":1.0,"bound":1.0},{"time_s":1.2909,"objective":"changes","value":0.0,"bound":0.0},{"time_s":1.2936,"objective":"changes","value":0.0,"bound":0.0}],"subsolvers":[{"name":"search","seconds":0.4588,"plans":1,"bounds":0},{"name":"lookahead","seconds":0.0643,"plans":0,"bounds":0},{"name":"checks","seconds":0.0029,"plans":0,"bounds":0},{"name":"counting","seconds":0.3955,"plans":0,"bounds":2},{"name":"ties","seconds":0.0001,"plans":0,"bounds":0},{"name":"exact_ties","seconds":0.2247,"plans":0,"bounds":0},{"name":"tidying","seconds":0.0021,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.2,"cpu":2.0,"instances":2.0,"cost":0.0,"latency":7.0,"hops":2.0,"changes":0.0,"unrouted_priority":1.0,"unprotected_priority":1.0},"instances":[{"id":"fw-north-1","vnf":"fw","node":"north","load_mbps":0.0,"latency_ms":1.0,"locked":false},{"id":"fw-south-1","vnf":"fw","node":"south","load_mbps":20.0,"latency_ms":1.0,"locked":false}],"routes":[{"demand":"safe","share":1.0,"path":["a","south","b"],"links":["a~south","south~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-south-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":6.0,"vnfs_ms":1.0,"total_ms":7.0},"locked":false,"availability":1.0}],"backups":[],"degraded":[{"demand":"safe","lacks":"backup","reason":"unprotectable","detail":"safe has no backup; it is `degraded` today; safe needs a backup, but every route from a to b through fw depends on the bridge south~b"},{"demand":"plain","lacks":"route","reason":"latency","detail":"plain has no route; it is `degraded` today; plain allows 3 ms; its fastest route through fw that does without what is down takes at least 7 ms"}],"links":[{"link":"a~south","source":"a","target":"south","load_mbps":20.0,"utilization":0.2},{"link":"south~b","source":"south","target":"b","load_mbps":20.0,"utilization":0.2}],"nodes":[{"node":"north","used":{"cpu":1.0}},{"node":"south","used":{"cpu":1.0}}],"headroom":{"factor":5.0,"kind":"link_capacity","subject":"a~south"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"changes","value":0.0,"bound":0.0,"gap":0.0,"optimal":true}],"repair":[{"name":"unrouted_priority","value":1.0,"bound":1.0,"gap":0.0,"optimal":true},{"name":"unprotected_priority","value":1.0,"bound":1.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"a~south","detail":"a~south (a to south) carries 20 of 100 Mbit/s: 20%, the highest utilization"},{"kind":"link_capacity","subject":"south~b","detail":"south~b (south to b) carries 20 of 100 Mbit/s: 20%, the highest utilization"}],"actions":[],"solve_time_s":1.3024}	\N
ba28e122-c88f-43b5-b830-d0d8475d0c93	\N	\N	\N
\.


--
-- Data for Name: route_functions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.route_functions (placement_id, route, "position", step, vnf, instance, hop, share, latency_ms) FROM stdin;
321493eb-08e9-4523-98ad-098e6487c8d0	0	0	0	firewall	firewall-south-1	1	1	1
321493eb-08e9-4523-98ad-098e6487c8d0	0	1	1	dpi	dpi-south-1	1	1	2
321493eb-08e9-4523-98ad-098e6487c8d0	1	0	0	firewall	firewall-north-1	1	1	1
81d9711f-f8c2-48c8-b856-41717218c1c2	0	0	0	firewall	firewall-south-1	1	1	1
81d9711f-f8c2-48c8-b856-41717218c1c2	0	1	1	dpi	dpi-south-1	1	1	2
81d9711f-f8c2-48c8-b856-41717218c1c2	1	0	0	firewall	firewall-north-1	1	1	1
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	0	0	0	firewall	firewall-south-1	1	1	1
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	0	1	1	dpi	dpi-south-1	1	1	2
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	1	0	0	firewall	firewall-north-1	1	1	1
6739f58d-e0c7-4f26-b74d-0edf42306ec6	0	0	0	firewall	firewall-north-1	3	1	1
6739f58d-e0c7-4f26-b74d-0edf42306ec6	0	1	1	dpi	dpi-north-1	3	1	2
6739f58d-e0c7-4f26-b74d-0edf42306ec6	1	0	0	firewall	firewall-north-1	1	1	1
855b79ce-222a-4ca0-aa3e-04c526483d89	0	0	0	fw	fw-north-1	1	1	1
855b79ce-222a-4ca0-aa3e-04c526483d89	1	0	0	fw	fw-north-1	1	1	1
d771f76d-6afa-419b-bb2c-656478a43225	0	0	0	fw	fw-north-1	1	1	1
d771f76d-6afa-419b-bb2c-656478a43225	1	0	0	fw	fw-north-1	1	1	1
09ede85a-4458-4f42-a6cd-0763bb886d6e	0	0	0	firewall	firewall-south-1	1	1	1
09ede85a-4458-4f42-a6cd-0763bb886d6e	0	1	1	dpi	dpi-south-1	1	1	2
5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	0	0	0	fw	fw-south-1	1	1	1
56c00cae-d415-438e-9441-9e9f384b39c9	0	0	0	fw	fw-south-1	1	1	1
\.


--
-- Data for Name: routes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.routes (placement_id, "position", demand, share, path, links, links_ms, vnfs_ms, total_ms, limit_ms, availability, rates_mbps, return_rates_mbps) FROM stdin;
321493eb-08e9-4523-98ad-098e6487c8d0	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N	[300.0, 270.0]	\N
321493eb-08e9-4523-98ad-098e6487c8d0	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N	[100.0, 90.0]	\N
81d9711f-f8c2-48c8-b856-41717218c1c2	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N	[300.0, 270.0]	\N
81d9711f-f8c2-48c8-b856-41717218c1c2	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N	[100.0, 90.0]	\N
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N	[300.0, 270.0]	\N
47a7be37-4a02-4dc9-8fad-5d617f5ff75f	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N	[100.0, 90.0]	\N
6739f58d-e0c7-4f26-b74d-0edf42306ec6	0	web	1	["office", "south", "cloud", "north", "cloud"]	["office~south", "cloud~south", "cloud~north", "cloud~north"]	12	3	15	15	\N	[300.0, 300.0, 300.0, 270.0]	\N
6739f58d-e0c7-4f26-b74d-0edf42306ec6	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N	[100.0, 90.0]	\N
855b79ce-222a-4ca0-aa3e-04c526483d89	0	safe	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	\N	1	[20.0, 20.0]	\N
855b79ce-222a-4ca0-aa3e-04c526483d89	1	plain	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	3	0.99	[10.0, 10.0]	\N
d771f76d-6afa-419b-bb2c-656478a43225	0	day	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	\N	\N	[40.0, 40.0]	[10.0, 10.0]
d771f76d-6afa-419b-bb2c-656478a43225	1	night	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	\N	\N	[20.0, 20.0]	\N
09ede85a-4458-4f42-a6cd-0763bb886d6e	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N	[300.0, 270.0]	\N
5c8e9edf-b3ec-4bd2-8617-1691a51f65ba	0	safe	1	["a", "south", "b"]	["a~south", "south~b"]	6	1	7	\N	1	[20.0, 20.0]	\N
56c00cae-d415-438e-9441-9e9f384b39c9	0	safe	1	["a", "south", "b"]	["a~south", "south~b"]	6	1	7	\N	1	[20.0, 20.0]	\N
\.


--
-- Data for Name: topologies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.topologies (id, owner, created_at, node_count, link_count, document) FROM stdin;
a805a26f-1b21-4ac9-8a00-654ee42ec2cd	ann	2026-12-25 02:50:26.226849+00	4	4	{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]}
\.


--
-- Data for Name: tradeoffs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tradeoffs (id, owner, created_at, state, stop_requested, version, max_points, frontier, request, name, finished_at, error, request_id, idempotency_key, body_digest, status, warnings) FROM stdin;
11edb3a1-10cb-461c-a643-7a390e27fcb5	ann	2026-12-25 02:50:26.556797+00	completed	f	2	12	["47a7be37-4a02-4dc9-8fad-5d617f5ff75f", "6739f58d-e0c7-4f26-b74d-0edf42306ec6"]	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	two sites	2026-12-25 02:50:30.999392+00	\N	04a32a9308bc4450b3c093db90062293	\N	\N	complete	[]
\.


--
-- Data for Name: turns; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.turns (owner, taken_at) FROM stdin;
ann	2026-12-25 02:50:37.936126+00
\.


--
-- Data for Name: workers; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.workers (host, pid, alive_until, schema_revision) FROM stdin;
\.


--
-- Name: alembic_version alembic_version_pkc; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);


--
-- Name: backup_functions pk_backup_functions; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.backup_functions
    ADD CONSTRAINT pk_backup_functions PRIMARY KEY (placement_id, route, "position");


--
-- Name: backups pk_backups; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.backups
    ADD CONSTRAINT pk_backups PRIMARY KEY (placement_id, "position");


--
-- Name: bases pk_bases; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.bases
    ADD CONSTRAINT pk_bases PRIMARY KEY (id);


--
-- Name: instances pk_instances; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.instances
    ADD CONSTRAINT pk_instances PRIMARY KEY (placement_id, "position");


--
-- Name: moves pk_moves; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.moves
    ADD CONSTRAINT pk_moves PRIMARY KEY (id);


--
-- Name: networks pk_networks; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.networks
    ADD CONSTRAINT pk_networks PRIMARY KEY (id);


--
-- Name: outcomes pk_outcomes; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outcomes
    ADD CONSTRAINT pk_outcomes PRIMARY KEY (outcome, bucket);


--
-- Name: placements pk_placements; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.placements
    ADD CONSTRAINT pk_placements PRIMARY KEY (id);


--
-- Name: requests pk_requests; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.requests
    ADD CONSTRAINT pk_requests PRIMARY KEY (placement_id);


--
-- Name: results pk_results; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.results
    ADD CONSTRAINT pk_results PRIMARY KEY (placement_id);


--
-- Name: route_functions pk_route_functions; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.route_functions
    ADD CONSTRAINT pk_route_functions PRIMARY KEY (placement_id, route, "position");


--
-- Name: routes pk_routes; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.routes
    ADD CONSTRAINT pk_routes PRIMARY KEY (placement_id, "position");


--
-- Name: topologies pk_topologies; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.topologies
    ADD CONSTRAINT pk_topologies PRIMARY KEY (id);


--
-- Name: tradeoffs pk_tradeoffs; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tradeoffs
    ADD CONSTRAINT pk_tradeoffs PRIMARY KEY (id);


--
-- Name: turns pk_turns; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.turns
    ADD CONSTRAINT pk_turns PRIMARY KEY (owner);


--
-- Name: workers pk_workers; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.workers
    ADD CONSTRAINT pk_workers PRIMARY KEY (host, pid);


--
-- Name: ix_moves_listing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_moves_listing ON public.moves USING btree (owner, created_at, id);


--
-- Name: ix_moves_number; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX ix_moves_number ON public.moves USING btree (network_id, number);


--
-- Name: ix_networks_listing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_networks_listing ON public.networks USING btree (owner, created_at, id);


--
-- Name: ix_networks_name; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX ix_networks_name ON public.networks USING btree (owner, name);


--
-- Name: ix_networks_placement_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_networks_placement_id ON public.networks USING btree (placement_id);


--
-- Name: ix_placements_follows_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_placements_follows_id ON public.placements USING btree (follows_id);


--
-- Name: ix_placements_idempotency; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX ix_placements_idempotency ON public.placements USING btree (owner, idempotency_key);


--
-- Name: ix_placements_listing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_placements_listing ON public.placements USING btree (owner, created_at, id);


--
-- Name: ix_placements_parent_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_placements_parent_id ON public.placements USING btree (parent_id);


--
-- Name: ix_placements_queue; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_placements_queue ON public.placements USING btree (state, owner, created_at);


--
-- Name: ix_placements_rows_pending; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_placements_rows_pending ON public.placements USING btree (rows_pending);


--
-- Name: ix_placements_state; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_placements_state ON public.placements USING btree (state, finished_at);


--
-- Name: ix_placements_tradeoff_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_placements_tradeoff_id ON public.placements USING btree (tradeoff_id);


--
-- Name: ix_requests_resolved_base; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_requests_resolved_base ON public.requests USING btree (resolved_base);


--
-- Name: ix_requests_running_base; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_requests_running_base ON public.requests USING btree (running_base);


--
-- Name: ix_results_result_base; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_results_result_base ON public.results USING btree (result_base);


--
-- Name: ix_topologies_listing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_topologies_listing ON public.topologies USING btree (owner, created_at, id);


--
-- Name: ix_tradeoffs_idempotency; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX ix_tradeoffs_idempotency ON public.tradeoffs USING btree (owner, idempotency_key);


--
-- Name: ix_tradeoffs_listing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tradeoffs_listing ON public.tradeoffs USING btree (owner, created_at, id);


--
-- Name: ix_tradeoffs_state; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tradeoffs_state ON public.tradeoffs USING btree (state, finished_at);


--
-- Name: backup_functions fk_backup_functions_placement_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.backup_functions
    ADD CONSTRAINT fk_backup_functions_placement_id FOREIGN KEY (placement_id) REFERENCES public.placements(id) ON DELETE CASCADE;


--
-- Name: backups fk_backups_placement_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.backups
    ADD CONSTRAINT fk_backups_placement_id FOREIGN KEY (placement_id) REFERENCES public.placements(id) ON DELETE CASCADE;


--
-- Name: instances fk_instances_placement_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.instances
    ADD CONSTRAINT fk_instances_placement_id FOREIGN KEY (placement_id) REFERENCES public.placements(id) ON DELETE CASCADE;


--
-- Name: moves fk_moves_network_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.moves
    ADD CONSTRAINT fk_moves_network_id FOREIGN KEY (network_id) REFERENCES public.networks(id) ON DELETE CASCADE;


--
-- Name: networks fk_networks_placement_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.networks
    ADD CONSTRAINT fk_networks_placement_id FOREIGN KEY (placement_id) REFERENCES public.placements(id);


--
-- Name: placements fk_placements_tradeoff_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.placements
    ADD CONSTRAINT fk_placements_tradeoff_id FOREIGN KEY (tradeoff_id) REFERENCES public.tradeoffs(id) ON DELETE CASCADE;


--
-- Name: requests fk_requests_placement_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.requests
    ADD CONSTRAINT fk_requests_placement_id FOREIGN KEY (placement_id) REFERENCES public.placements(id) ON DELETE CASCADE;


--
-- Name: requests fk_requests_resolved_base; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.requests
    ADD CONSTRAINT fk_requests_resolved_base FOREIGN KEY (resolved_base) REFERENCES public.bases(id);


--
-- Name: requests fk_requests_running_base; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.requests
    ADD CONSTRAINT fk_requests_running_base FOREIGN KEY (running_base) REFERENCES public.bases(id);


--
-- Name: results fk_results_placement_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.results
    ADD CONSTRAINT fk_results_placement_id FOREIGN KEY (placement_id) REFERENCES public.placements(id) ON DELETE CASCADE;


--
-- Name: results fk_results_result_base; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.results
    ADD CONSTRAINT fk_results_result_base FOREIGN KEY (result_base) REFERENCES public.bases(id);


--
-- Name: route_functions fk_route_functions_placement_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.route_functions
    ADD CONSTRAINT fk_route_functions_placement_id FOREIGN KEY (placement_id) REFERENCES public.placements(id) ON DELETE CASCADE;


--
-- Name: routes fk_routes_placement_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.routes
    ADD CONSTRAINT fk_routes_placement_id FOREIGN KEY (placement_id) REFERENCES public.placements(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--

\unrestrict V2HuADLGSkjjedRhZ1nuGcmHKB5wWkKivzhrSY4MPYej8xAkY4H9iPcze677h29

