--
-- PostgreSQL database dump
--

\restrict lUolU03kPkGj0RPhXk6WvallE2qmm4zzaHRnszdgk9UUAMJoBDehRw7ahn6GCwI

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
0004
\.


--
-- Data for Name: backup_functions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.backup_functions (placement_id, route, "position", step, vnf, instance, hop, share, latency_ms) FROM stdin;
2c22636f-4119-4d64-b6f2-a6d8f1153d70	0	0	0	fw	fw-south-1	1	1	1
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	0	0	0	fw	fw-south-1	1	1	1
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	1	0	0	fw	fw-south-1	1	1	1
\.


--
-- Data for Name: backups; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.backups (placement_id, "position", demand, share, path, links, links_ms, vnfs_ms, total_ms, limit_ms, rates_mbps, return_rates_mbps) FROM stdin;
2c22636f-4119-4d64-b6f2-a6d8f1153d70	0	safe	1	["a", "south", "b"]	["a~south", "south~b"]	6	1	7	\N	[20.0, 20.0]	\N
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	0	day	1	["a", "south", "b"]	["a~south", "south~b"]	6	1	7	\N	[40.0, 40.0]	[10.0, 10.0]
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	1	night	1	["a", "south", "b"]	["a~south", "south~b"]	6	1	7	\N	[20.0, 20.0]	\N
\.


--
-- Data for Name: bases; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.bases (id, text) FROM stdin;
9726d3bb-2021-4a96-b415-91c0eb0f2214	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.7429}
e33c75ce-3cc6-4e82-830b-dcab7f339f24	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-0","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-1","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-2","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-3","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-4","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-5","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-6","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-7","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-8","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-9","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-10","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-11","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-12","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-13","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-14","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-15","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-16","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-17","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-18","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-19","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-20","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-21","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-22","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-23","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-24","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-25","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-26","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-27","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-28","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-29","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-30","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-31","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-32","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-33","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-34","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-35","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-36","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-37","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-38","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-39","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-40","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-41","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-42","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-43","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-44","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-45","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-46","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-47","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-48","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-49","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-50","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-51","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-52","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-53","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-54","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-55","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-56","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-57","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-58","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-59","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-60","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-61","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-62","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-63","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-64","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-65","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-66","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-67","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-68","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-69","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-70","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-71","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-72","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-73","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-74","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-75","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-76","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-77","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-78","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-79","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-80","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-81","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-82","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-83","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-84","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-85","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-86","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-87","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-88","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-89","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-90","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-91","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-92","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-93","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-94","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-95","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-96","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-97","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-98","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-99","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-100","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-101","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-102","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-103","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-104","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-105","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-106","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-107","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-108","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-109","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-110","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-111","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-112","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-113","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-114","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-115","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-116","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-117","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-118","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-119","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-120","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-121","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-122","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-123","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-124","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-125","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-126","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-127","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-128","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-129","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-130","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-131","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-132","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-133","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-134","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-135","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-136","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-137","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-138","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-139","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-140","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-141","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-142","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-143","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-144","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-145","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-146","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-147","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-148","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-149","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}
e03b7c7e-548a-4689-b9d9-495bc6718317	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0,"changes":0.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"changes","value":0.0,"bound":0.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"actions":[],"solve_time_s":0.457}
\.


--
-- Data for Name: instances; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.instances (placement_id, "position", id, vnf, node, load_mbps, latency_ms, flavor, peak_period, peak_failure_kind, peak_failure) FROM stdin;
784374dd-9feb-4aab-97d0-d911977c87d3	0	firewall-north-1	firewall	north	100	1	\N	\N	\N	\N
784374dd-9feb-4aab-97d0-d911977c87d3	1	firewall-south-1	firewall	south	300	1	\N	\N	\N	\N
784374dd-9feb-4aab-97d0-d911977c87d3	2	dpi-south-1	dpi	south	270	2	\N	\N	\N	\N
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	0	firewall-north-1	firewall	north	100	1	\N	\N	\N	\N
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	1	firewall-south-1	firewall	south	300	1	\N	\N	\N	\N
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	2	dpi-south-1	dpi	south	270	2	\N	\N	\N	\N
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	0	firewall-north-1	firewall	north	100	1	\N	\N	\N	\N
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	1	firewall-south-1	firewall	south	300	1	\N	\N	\N	\N
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	2	dpi-south-1	dpi	south	270	2	\N	\N	\N	\N
dd1eddef-60f7-4505-963e-e6a6a1297bda	0	firewall-north-1	firewall	north	400	1	\N	\N	\N	\N
dd1eddef-60f7-4505-963e-e6a6a1297bda	1	dpi-north-1	dpi	north	270	2	\N	\N	\N	\N
2c22636f-4119-4d64-b6f2-a6d8f1153d70	0	fw-north-1	fw	north	30	1	\N	\N	\N	\N
2c22636f-4119-4d64-b6f2-a6d8f1153d70	1	fw-south-1	fw	south	20	1	\N	\N	\N	\N
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	0	fw-north-1	fw	north	60	1	\N	noon	\N	\N
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	1	fw-south-1	fw	south	60	1	\N	noon	node	north
a988dbf3-4635-4dc6-9388-fcf7fc864228	0	firewall-north-1	firewall	north	0	1	\N	\N	\N	\N
a988dbf3-4635-4dc6-9388-fcf7fc864228	1	firewall-south-1	firewall	south	300	1	\N	\N	\N	\N
a988dbf3-4635-4dc6-9388-fcf7fc864228	2	dpi-south-1	dpi	south	270	2	\N	\N	\N	\N
\.


--
-- Data for Name: outcomes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outcomes (outcome, bucket, placements, seconds) FROM stdin;
infeasible	1	1	0.340006
optimal	3	3	3.580543
optimal	2	6	4.245952
cancelled	0	1	0
\.


--
-- Data for Name: placements; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.placements (id, owner, created_at, state, stop_requested, version, time_limit_s, attempts, deaths, rows_pending, name, finished_at, error, request_id, idempotency_key, body_digest, started_at, lease_expires_at, status, objectives, tradeoff_id, tradeoff_step, parent_id, checked_attempt, follows_id) FROM stdin;
a988dbf3-4635-4dc6-9388-fcf7fc864228	ann	2026-12-25 02:02:57.059221+00	completed	f	4	5	1	0	f	two sites	2026-12-25 02:02:57.616765+00	\N	31e8b12f41ed486d9db2ac22a2fe22d9	\N	\N	2026-12-25 02:02:57.104711+00	2026-12-25 02:03:12.258554+00	optimal	[{"name": "changes", "value": 0.0, "bound": 0.0, "gap": 0.0, "optimal": true}]	\N	\N	94077442-6658-4d1f-8379-ebaf2f6e5a30	1	94077442-6658-4d1f-8379-ebaf2f6e5a30
784374dd-9feb-4aab-97d0-d911977c87d3	ann	2026-12-25 02:02:47.522633+00	completed	f	6	30	1	0	f	Zürich's <sites>	2026-12-25 02:02:49.046786+00	\N	2ee4fec2bf634c4993b1a2b5f29ff520	k	c487884b09ab383df6d1653e74695a9cc0ee6a4be068ee7c188c214bf3ad545b	2026-12-25 02:02:47.787862+00	2026-12-25 02:03:03.074411+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	\N	\N	\N	1	\N
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	ann	2026-12-25 02:02:47.889582+00	completed	f	5	30	1	0	f	two sites	2026-12-25 02:02:51.176086+00	\N	092cff58dfdc4f199a4b3e6a25bade0c	\N	\N	2026-12-25 02:02:50.531781+00	2026-12-25 02:03:05.683145+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	c680a1c2-0c38-4c22-bb86-0ae1f9b876cc	0	\N	1	\N
2c22636f-4119-4d64-b6f2-a6d8f1153d70	ann	2026-12-25 02:02:48.055228+00	completed	f	6	30	1	0	f	\N	2026-12-25 02:02:53.505505+00	\N	82e845b16dc040fc8a34c1088cba3150	\N	\N	2026-12-25 02:02:52.618995+00	2026-12-25 02:03:07.821314+00	optimal	[{"name": "cpu", "value": 2.0, "bound": 2.0, "gap": 0.0, "optimal": true}]	\N	\N	\N	1	\N
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	ann	2026-12-25 02:02:47.723649+00	completed	f	6	30	1	0	f	two sites	2026-12-25 02:02:49.978402+00	\N	168aec8d371047019c2f6320d7f0e824	\N	\N	2026-12-25 02:02:49.242698+00	2026-12-25 02:03:04.418387+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	\N	\N	\N	1	\N
c5fc1576-03d7-4d02-8195-c6107dc48091	ann	2026-12-25 02:02:47.788144+00	completed	f	4	30	1	0	f	two sites	2026-12-25 02:02:50.431567+00	\N	dd413e2e7f254d2094d70be3254153dd	\N	\N	2026-12-25 02:02:50.091561+00	2026-12-25 02:03:05.314998+00	infeasible	[]	\N	\N	\N	1	\N
dd1eddef-60f7-4505-963e-e6a6a1297bda	ann	2026-12-25 02:02:47.905796+00	completed	f	7	30	1	0	f	two sites	2026-12-25 02:02:52.395305+00	\N	092cff58dfdc4f199a4b3e6a25bade0c	\N	\N	2026-12-25 02:02:51.306457+00	2026-12-25 02:03:06.481494+00	optimal	[{"name": "cpu", "value": 3.0, "bound": 3.0, "gap": 0.0, "optimal": true}, {"name": "max_link_utilization", "value": 0.36, "bound": 0.36, "gap": 0.0, "optimal": true}]	c680a1c2-0c38-4c22-bb86-0ae1f9b876cc	1	\N	1	\N
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	ann	2026-12-25 02:02:48.174508+00	completed	f	6	30	1	0	f	\N	2026-12-25 02:02:54.913647+00	\N	1a349757beac4a58a8395edb5f7948cc	\N	\N	2026-12-25 02:02:53.680876+00	2026-12-25 02:03:08.903313+00	optimal	[{"name": "cpu", "value": 2.0, "bound": 2.0, "gap": 0.0, "optimal": true}]	\N	\N	\N	1	\N
2dd9ced0-946c-411c-854b-388b3d926bc6	ann	2026-12-25 02:03:13.18852+00	cancelled	t	2	30	0	0	f	cancelled	2026-12-25 02:03:13.324704+00	\N	48a63f3a09244d6fa8055b5cc1b44a75	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
94077442-6658-4d1f-8379-ebaf2f6e5a30	ann	2026-12-25 02:02:56.186522+00	completed	f	4	5	1	0	f	two sites	2026-12-25 02:02:56.882946+00	\N	43862ab6954c42718a211bf4752f467f	\N	\N	2026-12-25 02:02:56.266941+00	2026-12-25 02:03:11.484254+00	optimal	[{"name": "changes", "value": 0.0, "bound": 0.0, "gap": 0.0, "optimal": true}]	\N	\N	ddbde243-ef4a-41a4-94b3-9337609c0afd	1	\N
5097dfd6-e5ee-4a2e-b393-856bd7e3f05d	ann	2026-12-25 02:03:13.474801+00	queued	f	1	30	0	0	f	queued	\N	\N	8779dfe7a30d4f4280acb297322a2c17	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
\.


--
-- Data for Name: requests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.requests (placement_id, resolved, sent, running, warnings, resolved_base, running_base) FROM stdin;
784374dd-9feb-4aab-97d0-d911977c87d3	{"name":"Zürich's <sites>","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "Z\\u00fcrich's <sites>", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "two sites", "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}], "topology_id": "a70562e1-50e3-4c12-b0b2-3e2ac21c2d46"}	\N	\N	\N	\N
c5fc1576-03d7-4d02-8195-c6107dc48091	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":0.1,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "two sites", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 0.1}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	\N	\N	\N	\N	\N
dd1eddef-60f7-4505-963e-e6a6a1297bda	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["cpu","max_link_utilization"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	\N	\N	\N	\N	\N
2c22636f-4119-4d64-b6f2-a6d8f1153d70	{"topology":{"nodes":[{"id":"a","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"b","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"a","target":"north","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":0.99,"risks":["duct"]},{"source":"north","target":"b","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"a","target":"south","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"south","target":"b","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"fw","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0}],"demands":[{"id":"safe","source":"a","target":"b","bandwidth_mbps":20.0,"chain":["fw"],"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0,"protect":"node"},{"id":"plain","source":"a","target":"b","bandwidth_mbps":10.0,"chain":["fw"],"max_latency_ms":3.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"topology": {"nodes": [{"id": "a"}, {"id": "north", "resources": {"cpu": 2}}, {"id": "south", "resources": {"cpu": 2}}, {"id": "b"}], "links": [{"source": "a", "target": "north", "capacity_mbps": 100, "latency_ms": 1, "availability": 0.99, "risks": ["duct"]}, {"source": "north", "target": "b", "capacity_mbps": 100, "latency_ms": 1}, {"source": "a", "target": "south", "capacity_mbps": 100, "latency_ms": 3}, {"source": "south", "target": "b", "capacity_mbps": 100, "latency_ms": 3}]}, "vnfs": [{"id": "fw", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}, {"id": "dpi", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}], "demands": [{"id": "safe", "source": "a", "target": "b", "bandwidth_mbps": 20, "chain": ["fw"], "protect": "node"}, {"id": "plain", "source": "a", "target": "b", "bandwidth_mbps": 10, "chain": ["fw"], "max_latency_ms": 3}], "objective": {"minimize": ["cpu"]}}	\N	\N	\N	\N
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	{"topology":{"nodes":[{"id":"a","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"b","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"a","target":"north","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"north","target":"b","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"a","target":"south","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"south","target":"b","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"fw","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0}],"demands":[{"id":"day","source":"a","target":"b","bandwidth_mbps":20.0,"chain":["fw"],"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0,"protect":"node","return_mbps":5.0,"profile":[1.0,0.25]},{"id":"night","source":"a","target":"b","bandwidth_mbps":10.0,"chain":["fw"],"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0,"protect":"node","profile":[0.5,1.0],"labels":{"tenant":"blue"}}],"routing":"walk","rules":[],"periods":["noon","midnight"],"backup_capacity":"shared","traffic_factor":2.0,"objective":{"minimize":["cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"topology": {"nodes": [{"id": "a"}, {"id": "north", "resources": {"cpu": 2}}, {"id": "south", "resources": {"cpu": 2}}, {"id": "b"}], "links": [{"source": "a", "target": "north", "capacity_mbps": 100, "latency_ms": 1}, {"source": "north", "target": "b", "capacity_mbps": 100, "latency_ms": 1}, {"source": "a", "target": "south", "capacity_mbps": 100, "latency_ms": 3}, {"source": "south", "target": "b", "capacity_mbps": 100, "latency_ms": 3}]}, "vnfs": [{"id": "fw", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}, {"id": "dpi", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}], "demands": [{"id": "day", "source": "a", "target": "b", "bandwidth_mbps": 20, "chain": ["fw"], "protect": "node", "return_mbps": 5, "profile": [1, 0.25]}, {"id": "night", "source": "a", "target": "b", "bandwidth_mbps": 10, "chain": ["fw"], "protect": "node", "profile": [0.5, 1], "labels": {"tenant": "blue"}}], "objective": {"minimize": ["cpu"]}, "periods": ["noon", "midnight"], "backup_capacity": "shared", "traffic_factor": 2}	\N	\N	\N	\N
94077442-6658-4d1f-8379-ebaf2f6e5a30	{"parts":["{\\"name\\":\\"two sites\\",\\"topology\\":{\\"nodes\\":[",[41,1302],[1414,19160],"\\"changes\\"],\\"slack\\":{},\\"limits\\":{}},\\"solver\\":{\\"time_limit_s\\":5.0,\\"seed\\":0,\\"gap\\":0.0,\\"method\\":\\"auto\\",\\"tidy\\":true}}"]}	\N	{"parts":[[0,null]]}	[]	e33c75ce-3cc6-4e82-830b-dcab7f339f24	9726d3bb-2021-4a96-b415-91c0eb0f2214
a988dbf3-4635-4dc6-9388-fcf7fc864228	{"parts":["{\\"name\\":\\"two sites\\",\\"topology\\":{\\"nodes\\":[",[41,1302],[1414,18918],"],\\"routing\\":\\"walk\\",\\"rules\\":[],\\"objective\\":{\\"minimize\\":[\\"changes\\"],\\"slack\\":{},\\"limits\\":{}},\\"solver\\":{\\"time_limit_s\\":5.0,\\"seed\\":0,\\"gap\\":0.0,\\"method\\":\\"auto\\",\\"tidy\\":true}}"]}	\N	{"parts":[[0,null]]}	[]	e33c75ce-3cc6-4e82-830b-dcab7f339f24	e03b7c7e-548a-4689-b9d9-495bc6718317
2dd9ced0-946c-411c-854b-388b3d926bc6	{"name":"cancelled","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "cancelled", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
5097dfd6-e5ee-4a2e-b393-856bd7e3f05d	{"name":"queued","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "queued", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
\.


--
-- Data for Name: results; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.results (placement_id, progress, result, result_base) FROM stdin;
2c22636f-4119-4d64-b6f2-a6d8f1153d70	{"stage":"auto","objective":"cpu","value":2.0,"bound":2.0,"gap":0.0,"elapsed_s":0.7618,"stages":["auto"],"history":[{"time_s":0.0155,"objective":"cpu","value":null,"bound":0.0},{"time_s":0.1719,"objective":"cpu","value":2.0,"bound":0.0},{"time_s":0.3812,"objective":"cpu","value":2.0,"bound":2.0},{"time_s":0.7618,"objective":"cpu","value":2.0,"bound":2.0}],"subsolvers":[{"name":"search","seconds":0.2574,"plans":1,"bounds":0},{"name":"checks","seconds":0.0006,"plans":0,"bounds":0},{"name":"counting","seconds":0.109,"plans":0,"bounds":1},{"name":"tidying","seconds":0.3043,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":2.0,"instances":2.0,"cost":0.0,"latency":13.0,"hops":6.0},"instances":[{"id":"fw-north-1","vnf":"fw","node":"north","load_mbps":30.0,"latency_ms":1.0,"locked":false},{"id":"fw-south-1","vnf":"fw","node":"south","load_mbps":20.0,"latency_ms":1.0,"locked":false}],"routes":[{"demand":"safe","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0},"locked":false,"availability":1.0},{"demand":"plain","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[10.0,10.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0,"limit_ms":3.0},"locked":false,"availability":0.99}],"backups":[{"demand":"safe","share":1.0,"path":["a","south","b"],"links":["a~south","south~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-south-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":6.0,"vnfs_ms":1.0,"total_ms":7.0},"locked":false}],"links":[{"link":"a~north","source":"a","target":"north","load_mbps":30.0,"utilization":0.3},{"link":"north~b","source":"north","target":"b","load_mbps":30.0,"utilization":0.3},{"link":"a~south","source":"a","target":"south","load_mbps":20.0,"utilization":0.2},{"link":"south~b","source":"south","target":"b","load_mbps":20.0,"utilization":0.2}],"nodes":[{"node":"north","used":{"cpu":1.0}},{"node":"south","used":{"cpu":1.0}}],"headroom":{"factor":3.33333333333,"kind":"link_capacity","subject":"a~north"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"cpu","value":2.0,"bound":2.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"a~north","detail":"a~north (a to north) carries 30 of 100 Mbit/s: 30%, the highest utilization"},{"kind":"link_capacity","subject":"north~b","detail":"north~b (north to b) carries 30 of 100 Mbit/s: 30%, the highest utilization"},{"kind":"latency","subject":"plain","detail":"plain takes 3 ms; its bound is 3 ms"}],"solve_time_s":0.7621}	\N
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":0.6388,"stages":["auto"],"history":[{"time_s":0.0054,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.1033,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.2423,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.2642,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.3346,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.399,"objective":"cpu","value":4.0,"bound":4.0},{"time_s":0.6388,"objective":"cpu","value":4.0,"bound":4.0}],"subsolvers":[{"name":"search","seconds":0.2154,"plans":2,"bounds":0},{"name":"lookahead","seconds":0.0006,"plans":0,"bounds":0},{"name":"checks","seconds":0.0009,"plans":0,"bounds":0},{"name":"counting","seconds":0.06,"plans":0,"bounds":2},{"name":"exact","seconds":0.1059,"plans":0,"bounds":1},{"name":"tidying","seconds":0.1479,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.639}	\N
c5fc1576-03d7-4d02-8195-c6107dc48091	{"stage":"explain","objective":"max_link_utilization","value":null,"bound":0.0,"gap":null,"elapsed_s":0.2417,"stages":["auto","explain"],"history":[{"time_s":0.0067,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.2417,"objective":"max_link_utilization","value":null,"bound":0.0}],"subsolvers":[{"name":"search","seconds":0.1162,"plans":0,"bounds":0},{"name":"checks","seconds":0.057,"plans":0,"bounds":1},{"name":"best_availability","seconds":0.0377,"plans":0,"bounds":0}]}	{"metrics":{},"instances":[],"routes":[],"backups":[],"links":[],"nodes":[],"violations":[],"warnings":[],"status":"infeasible","objectives":[],"unserved":[],"conflict":[{"kind":"latency","subject":"web","detail":"web allows 0.1 ms; its fastest route through firewall and dpi takes at least 7 ms"},{"kind":"demand","subject":"web","detail":"web sends 300 Mbit/s from office to cloud through firewall and dpi"}],"bottlenecks":[],"solve_time_s":0.246}	\N
784374dd-9feb-4aab-97d0-d911977c87d3	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":1.1131,"stages":["auto"],"history":[{"time_s":0.0135,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.1055,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.3228,"objective":"max_link_utilization","value":0.3,"bound":0.0},{"time_s":0.3392,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.404,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.5766,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.9081,"objective":"cpu","value":4.0,"bound":4.0},{"time_s":1.1131,"objective":"cpu","value":4.0,"bound":4.0}],"subsolvers":[{"name":"search","seconds":0.6882,"plans":2,"bounds":0},{"name":"lookahead","seconds":0.001,"plans":0,"bounds":0},{"name":"checks","seconds":0.0409,"plans":0,"bounds":0},{"name":"counting","seconds":0.2433,"plans":0,"bounds":2},{"name":"exact","seconds":0.3564,"plans":0,"bounds":1},{"name":"tidying","seconds":0.1728,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":1.1158}	\N
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":0.5529,"stages":["auto"],"history":[{"time_s":0.001,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.0394,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.1752,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.1792,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.2955,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.3797,"objective":"cpu","value":4.0,"bound":4.0},{"time_s":0.5529,"objective":"cpu","value":4.0,"bound":4.0}],"subsolvers":[{"name":"search","seconds":0.2284,"plans":2,"bounds":0},{"name":"checks","seconds":0.009,"plans":0,"bounds":0},{"name":"lookahead","seconds":0.0003,"plans":0,"bounds":0},{"name":"counting","seconds":0.1181,"plans":0,"bounds":2},{"name":"exact","seconds":0.0677,"plans":0,"bounds":1},{"name":"tidying","seconds":0.1379,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.5548}	\N
dd1eddef-60f7-4505-963e-e6a6a1297bda	{"stage":"auto","objective":"max_link_utilization","value":0.36,"bound":0.36,"gap":0.0,"elapsed_s":0.9646,"stages":["auto"],"history":[{"time_s":0.0011,"objective":"cpu","value":null,"bound":0.0},{"time_s":0.0708,"objective":"cpu","value":3.0,"bound":0.0},{"time_s":0.2428,"objective":"cpu","value":3.0,"bound":3.0},{"time_s":0.2955,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.3809,"objective":"max_link_utilization","value":0.36,"bound":0.0},{"time_s":0.4273,"objective":"max_link_utilization","value":0.36,"bound":0.2999999997},{"time_s":0.616,"objective":"max_link_utilization","value":0.36,"bound":0.36},{"time_s":0.9646,"objective":"max_link_utilization","value":0.36,"bound":0.36}],"subsolvers":[{"name":"search","seconds":0.347,"plans":2,"bounds":0},{"name":"lookahead","seconds":0.0335,"plans":0,"bounds":0},{"name":"checks","seconds":0.001,"plans":0,"bounds":0},{"name":"counting","seconds":0.176,"plans":0,"bounds":2},{"name":"exact","seconds":0.1879,"plans":0,"bounds":1},{"name":"tidying","seconds":0.2752,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.36,"cpu":3.0,"instances":2.0,"cost":0.0,"latency":20.0,"hops":6.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":400.0,"latency_ms":1.0,"locked":false},{"id":"dpi-north-1","vnf":"dpi","node":"north","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud","north","cloud"],"links":["office~south","cloud~south","cloud~north","cloud~north"],"rates_mbps":[300.0,300.0,300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":3,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-north-1","hop":3,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":12.0,"vnfs_ms":3.0,"total_ms":15.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"cloud","target":"north","load_mbps":300.0,"utilization":0.3},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":360.0,"utilization":0.36},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":300.0,"utilization":0.3}],"nodes":[{"node":"north","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.25,"kind":"instance_load","subject":"firewall-north-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"cpu","value":3.0,"bound":3.0,"gap":0.0,"optimal":true},{"name":"max_link_utilization","value":0.36,"bound":0.36,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"cloud~north","detail":"cloud~north (north to cloud) carries 360 of 1000 Mbit/s: 36%, the highest utilization"},{"kind":"latency","subject":"web","detail":"web takes 15 ms; its bound is 15 ms"}],"solve_time_s":0.9737}	\N
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	{"stage":"auto","objective":"cpu","value":2.0,"bound":2.0,"gap":0.0,"elapsed_s":1.0627,"stages":["auto"],"history":[{"time_s":0.0268,"objective":"cpu","value":null,"bound":0.0},{"time_s":0.2458,"objective":"cpu","value":2.0,"bound":0.0},{"time_s":0.8168,"objective":"cpu","value":2.0,"bound":2.0},{"time_s":1.0627,"objective":"cpu","value":2.0,"bound":2.0}],"subsolvers":[{"name":"search","seconds":0.7139,"plans":1,"bounds":0},{"name":"checks","seconds":0.4624,"plans":0,"bounds":0},{"name":"counting","seconds":0.065,"plans":0,"bounds":1},{"name":"tidying","seconds":0.2088,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.5,"cpu":2.0,"instances":2.0,"cost":0.0,"latency":20.0,"hops":8.0},"instances":[{"id":"fw-north-1","vnf":"fw","node":"north","load_mbps":60.0,"latency_ms":1.0,"locked":false,"peak":{"period":"noon"}},{"id":"fw-south-1","vnf":"fw","node":"south","load_mbps":60.0,"latency_ms":1.0,"locked":false,"peak":{"period":"noon","failure_kind":"node","failure":"north"}}],"routes":[{"demand":"day","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[40.0,40.0],"return_rates_mbps":[10.0,10.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0},"locked":false},{"demand":"night","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0},"locked":false}],"backups":[{"demand":"day","share":1.0,"path":["a","south","b"],"links":["a~south","south~b"],"rates_mbps":[40.0,40.0],"return_rates_mbps":[10.0,10.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-south-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":6.0,"vnfs_ms":1.0,"total_ms":7.0},"locked":false},{"demand":"night","share":1.0,"path":["a","south","b"],"links":["a~south","south~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-south-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":6.0,"vnfs_ms":1.0,"total_ms":7.0},"locked":false}],"links":[{"link":"a~north","source":"a","target":"north","load_mbps":50.0,"utilization":0.5,"peak":{"period":"noon"}},{"link":"a~north","source":"north","target":"a","load_mbps":10.0,"utilization":0.1,"peak":{"period":"noon"}},{"link":"north~b","source":"north","target":"b","load_mbps":50.0,"utilization":0.5,"peak":{"period":"noon"}},{"link":"north~b","source":"b","target":"north","load_mbps":10.0,"utilization":0.1,"peak":{"period":"noon"}},{"link":"a~south","source":"a","target":"south","load_mbps":50.0,"utilization":0.5,"peak":{"period":"noon","failure_kind":"node","failure":"north"}},{"link":"a~south","source":"south","target":"a","load_mbps":10.0,"utilization":0.1,"peak":{"period":"noon","failure_kind":"node","failure":"north"}},{"link":"south~b","source":"south","target":"b","load_mbps":50.0,"utilization":0.5,"peak":{"period":"noon","failure_kind":"node","failure":"north"}},{"link":"south~b","source":"b","target":"south","load_mbps":10.0,"utilization":0.1,"peak":{"period":"noon","failure_kind":"node","failure":"north"}}],"nodes":[{"node":"north","used":{"cpu":1.0}},{"node":"south","used":{"cpu":1.0}}],"headroom":{"factor":1.66666666667,"kind":"instance_load","subject":"fw-north-1"},"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"cpu","value":2.0,"bound":2.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"a~north","detail":"a~north (a to north) carries 50 of 100 Mbit/s: 50%, the highest utilization"},{"kind":"link_capacity","subject":"north~b","detail":"north~b (north to b) carries 50 of 100 Mbit/s: 50%, the highest utilization"},{"kind":"link_capacity","subject":"a~south","detail":"a~south (a to south) carries 50 of 100 Mbit/s: 50%, the highest utilization"},{"kind":"link_capacity","subject":"south~b","detail":"south~b (south to b) carries 50 of 100 Mbit/s: 50%, the highest utilization"}],"solve_time_s":1.063}	\N
94077442-6658-4d1f-8379-ebaf2f6e5a30	{"stage":"auto","objective":"changes","value":0.0,"bound":0.0,"gap":0.0,"elapsed_s":0.4567,"stages":["auto"],"history":[{"time_s":0.0189,"objective":"changes","value":0.0,"bound":0.0},{"time_s":0.4567,"objective":"changes","value":0.0,"bound":0.0}],"subsolvers":[{"name":"given_plan","seconds":0.0,"plans":1,"bounds":0},{"name":"tidying","seconds":0.4012,"plans":0,"bounds":0}]}	{"parts":[[0,null]]}	e03b7c7e-548a-4689-b9d9-495bc6718317
a988dbf3-4635-4dc6-9388-fcf7fc864228	{"stage":"auto","objective":"changes","value":0.0,"bound":0.0,"gap":0.0,"elapsed_s":0.3736,"stages":["auto"],"history":[{"time_s":0.012,"objective":"changes","value":0.0,"bound":0.0},{"time_s":0.3736,"objective":"changes","value":0.0,"bound":0.0}],"subsolvers":[{"name":"given_plan","seconds":0.0,"plans":1,"bounds":0},{"name":"tidying","seconds":0.3519,"plans":0,"bounds":0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":11.0,"hops":2.0,"changes":0.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":0.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false}],"backups":[],"links":[{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"headroom":{"factor":1.48148148148,"kind":"instance_load","subject":"dpi-south-1"},"violations":[],"warnings":["Dropped from `current`: the route of voice names the unknown demand voice."],"status":"optimal","objectives":[{"name":"changes","value":0.0,"bound":0.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"actions":[],"solve_time_s":0.3822}	\N
2dd9ced0-946c-411c-854b-388b3d926bc6	\N	\N	\N
5097dfd6-e5ee-4a2e-b393-856bd7e3f05d	\N	\N	\N
\.


--
-- Data for Name: route_functions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.route_functions (placement_id, route, "position", step, vnf, instance, hop, share, latency_ms) FROM stdin;
784374dd-9feb-4aab-97d0-d911977c87d3	0	0	0	firewall	firewall-south-1	1	1	1
784374dd-9feb-4aab-97d0-d911977c87d3	0	1	1	dpi	dpi-south-1	1	1	2
784374dd-9feb-4aab-97d0-d911977c87d3	1	0	0	firewall	firewall-north-1	1	1	1
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	0	0	0	firewall	firewall-south-1	1	1	1
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	0	1	1	dpi	dpi-south-1	1	1	2
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	1	0	0	firewall	firewall-north-1	1	1	1
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	0	0	0	firewall	firewall-south-1	1	1	1
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	0	1	1	dpi	dpi-south-1	1	1	2
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	1	0	0	firewall	firewall-north-1	1	1	1
dd1eddef-60f7-4505-963e-e6a6a1297bda	0	0	0	firewall	firewall-north-1	3	1	1
dd1eddef-60f7-4505-963e-e6a6a1297bda	0	1	1	dpi	dpi-north-1	3	1	2
dd1eddef-60f7-4505-963e-e6a6a1297bda	1	0	0	firewall	firewall-north-1	1	1	1
2c22636f-4119-4d64-b6f2-a6d8f1153d70	0	0	0	fw	fw-north-1	1	1	1
2c22636f-4119-4d64-b6f2-a6d8f1153d70	1	0	0	fw	fw-north-1	1	1	1
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	0	0	0	fw	fw-north-1	1	1	1
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	1	0	0	fw	fw-north-1	1	1	1
a988dbf3-4635-4dc6-9388-fcf7fc864228	0	0	0	firewall	firewall-south-1	1	1	1
a988dbf3-4635-4dc6-9388-fcf7fc864228	0	1	1	dpi	dpi-south-1	1	1	2
\.


--
-- Data for Name: routes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.routes (placement_id, "position", demand, share, path, links, links_ms, vnfs_ms, total_ms, limit_ms, availability, rates_mbps, return_rates_mbps) FROM stdin;
784374dd-9feb-4aab-97d0-d911977c87d3	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N	[300.0, 270.0]	\N
784374dd-9feb-4aab-97d0-d911977c87d3	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N	[100.0, 90.0]	\N
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N	[300.0, 270.0]	\N
123e700f-5fb0-4cdf-9b0a-bca29f7faaa3	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N	[100.0, 90.0]	\N
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N	[300.0, 270.0]	\N
d23cd04d-f5f9-4d8e-8625-7bbe3d420449	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N	[100.0, 90.0]	\N
dd1eddef-60f7-4505-963e-e6a6a1297bda	0	web	1	["office", "south", "cloud", "north", "cloud"]	["office~south", "cloud~south", "cloud~north", "cloud~north"]	12	3	15	15	\N	[300.0, 300.0, 300.0, 270.0]	\N
dd1eddef-60f7-4505-963e-e6a6a1297bda	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N	[100.0, 90.0]	\N
2c22636f-4119-4d64-b6f2-a6d8f1153d70	0	safe	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	\N	1	[20.0, 20.0]	\N
2c22636f-4119-4d64-b6f2-a6d8f1153d70	1	plain	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	3	0.99	[10.0, 10.0]	\N
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	0	day	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	\N	\N	[40.0, 40.0]	[10.0, 10.0]
9e2b6e94-ccb6-4254-b7cb-fcef9dc27041	1	night	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	\N	\N	[20.0, 20.0]	\N
a988dbf3-4635-4dc6-9388-fcf7fc864228	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N	[300.0, 270.0]	\N
\.


--
-- Data for Name: topologies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.topologies (id, owner, created_at, node_count, link_count, document) FROM stdin;
a70562e1-50e3-4c12-b0b2-3e2ac21c2d46	ann	2026-12-25 02:02:47.629428+00	4	4	{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]}
\.


--
-- Data for Name: tradeoffs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tradeoffs (id, owner, created_at, state, stop_requested, version, max_points, frontier, request, name, finished_at, error, request_id, idempotency_key, body_digest, status, warnings) FROM stdin;
c680a1c2-0c38-4c22-bb86-0ae1f9b876cc	ann	2026-12-25 02:02:47.877325+00	completed	f	2	12	["d23cd04d-f5f9-4d8e-8625-7bbe3d420449", "dd1eddef-60f7-4505-963e-e6a6a1297bda"]	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	two sites	2026-12-25 02:02:52.53978+00	\N	092cff58dfdc4f199a4b3e6a25bade0c	\N	\N	complete	[]
\.


--
-- Data for Name: turns; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.turns (owner, taken_at) FROM stdin;
ann	2026-12-25 02:02:57.1172+00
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

\unrestrict lUolU03kPkGj0RPhXk6WvallE2qmm4zzaHRnszdgk9UUAMJoBDehRw7ahn6GCwI

