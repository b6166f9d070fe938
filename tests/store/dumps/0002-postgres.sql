--
-- PostgreSQL database dump
--

\restrict xdTgN7K6n9RQ0vAunl8U90UmML6tD8ElFOFXzPNabrrVgvwhWhGYhp2RTlFBUf4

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
    limit_ms double precision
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
    flavor text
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
    parent_id text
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
    availability double precision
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
    body_digest text
);


--
-- Name: workers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.workers (
    host text NOT NULL,
    pid integer NOT NULL,
    alive_until timestamp with time zone NOT NULL
);


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alembic_version (version_num) FROM stdin;
0002
\.


--
-- Data for Name: backup_functions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.backup_functions (placement_id, route, "position", step, vnf, instance, hop, share, latency_ms) FROM stdin;
d5abc23e-9176-44ca-8028-09a7da706e4d	0	0	0	fw	fw-south-1	1	1	1
\.


--
-- Data for Name: backups; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.backups (placement_id, "position", demand, share, path, links, links_ms, vnfs_ms, total_ms, limit_ms) FROM stdin;
d5abc23e-9176-44ca-8028-09a7da706e4d	0	safe	1	["a", "south", "b"]	["a~south", "south~b"]	6	1	7	\N
\.


--
-- Data for Name: bases; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.bases (id, text) FROM stdin;
5c870b19-2031-4805-ab32-e61890d90d06	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.1787}
413fee94-22e8-4109-8102-3027d4bf3847	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-0","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-1","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-2","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-3","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-4","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-5","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-6","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-7","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-8","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-9","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-10","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-11","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-12","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-13","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-14","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-15","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-16","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-17","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-18","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-19","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-20","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-21","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-22","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-23","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-24","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-25","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-26","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-27","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-28","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-29","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-30","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-31","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-32","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-33","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-34","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-35","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-36","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-37","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-38","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-39","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-40","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-41","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-42","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-43","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-44","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-45","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-46","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-47","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-48","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-49","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-50","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-51","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-52","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-53","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-54","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-55","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-56","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-57","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-58","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-59","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-60","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-61","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-62","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-63","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-64","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-65","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-66","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-67","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-68","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-69","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-70","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-71","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-72","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-73","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-74","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-75","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-76","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-77","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-78","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-79","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-80","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-81","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-82","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-83","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-84","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-85","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-86","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-87","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-88","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-89","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-90","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-91","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-92","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-93","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-94","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-95","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-96","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-97","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-98","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-99","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-100","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-101","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-102","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-103","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-104","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-105","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-106","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-107","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-108","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-109","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-110","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-111","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-112","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-113","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-114","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-115","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-116","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-117","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-118","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-119","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-120","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-121","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-122","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-123","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-124","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-125","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-126","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-127","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-128","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-129","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-130","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-131","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-132","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-133","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-134","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-135","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-136","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-137","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-138","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-139","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-140","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-141","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-142","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-143","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-144","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-145","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-146","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-147","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-148","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"router-149","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}
eb2c6fc1-5dad-4857-a7cb-23f69d19df0b	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0,"changes":0.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"changes","value":0.0,"bound":0.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"actions":[],"solve_time_s":0.1579}
\.


--
-- Data for Name: instances; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.instances (placement_id, "position", id, vnf, node, load_mbps, latency_ms, flavor) FROM stdin;
0fff3704-4344-4253-8b2b-f8b942ae0304	0	firewall-north-1	firewall	north	100	1	\N
0fff3704-4344-4253-8b2b-f8b942ae0304	1	firewall-south-1	firewall	south	300	1	\N
0fff3704-4344-4253-8b2b-f8b942ae0304	2	dpi-south-1	dpi	south	270	2	\N
ef9ab390-dfd6-465d-b680-7ad97ffef47a	0	firewall-north-1	firewall	north	100	1	\N
ef9ab390-dfd6-465d-b680-7ad97ffef47a	1	firewall-south-1	firewall	south	300	1	\N
ef9ab390-dfd6-465d-b680-7ad97ffef47a	2	dpi-south-1	dpi	south	270	2	\N
b35672e6-68e5-4695-ae42-41fcb1361618	0	firewall-north-1	firewall	north	100	1	\N
b35672e6-68e5-4695-ae42-41fcb1361618	1	firewall-south-1	firewall	south	300	1	\N
b35672e6-68e5-4695-ae42-41fcb1361618	2	dpi-south-1	dpi	south	270	2	\N
867150d8-0deb-478c-a2a9-da86064e7554	0	firewall-north-1	firewall	north	400	1	\N
867150d8-0deb-478c-a2a9-da86064e7554	1	dpi-north-1	dpi	north	270	2	\N
d5abc23e-9176-44ca-8028-09a7da706e4d	0	fw-north-1	fw	north	30	1	\N
d5abc23e-9176-44ca-8028-09a7da706e4d	1	fw-south-1	fw	south	20	1	\N
919245c6-cf7e-48d4-be0f-01ea09d3b2f8	0	firewall-north-1	firewall	north	0	1	\N
919245c6-cf7e-48d4-be0f-01ea09d3b2f8	1	firewall-south-1	firewall	south	300	1	\N
919245c6-cf7e-48d4-be0f-01ea09d3b2f8	2	dpi-south-1	dpi	south	270	2	\N
\.


--
-- Data for Name: outcomes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outcomes (outcome, bucket, placements, seconds) FROM stdin;
infeasible	0	1	0.073765
optimal	1	8	1.6009729999999998
cancelled	0	1	0
\.


--
-- Data for Name: placements; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.placements (id, owner, created_at, state, stop_requested, version, time_limit_s, attempts, deaths, rows_pending, name, finished_at, error, request_id, idempotency_key, body_digest, started_at, lease_expires_at, status, objectives, tradeoff_id, tradeoff_step, parent_id) FROM stdin;
b35672e6-68e5-4695-ae42-41fcb1361618	ann	2026-12-21 03:33:26.37746+00	completed	f	5	30	1	0	f	two sites	2026-12-21 03:33:28.557852+00	\N	c0944ff1ebce4af2ba9f376404e76b1b	\N	\N	2026-12-21 03:33:28.36373+00	2026-12-21 03:33:43.405342+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	32fa3475-8b02-4372-9700-19669e4050bd	0	\N
0fff3704-4344-4253-8b2b-f8b942ae0304	ann	2026-12-21 03:33:26.293643+00	completed	f	5	30	1	0	f	Zürich's <sites>	2026-12-21 03:33:27.830764+00	\N	0906529e874a4feba4d5648e5e983c30	k	c487884b09ab383df6d1653e74695a9cc0ee6a4be068ee7c188c214bf3ad545b	2026-12-21 03:33:27.634958+00	2026-12-21 03:33:42.682782+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	\N	\N	\N
ef9ab390-dfd6-465d-b680-7ad97ffef47a	ann	2026-12-21 03:33:26.33834+00	completed	f	6	30	1	0	f	two sites	2026-12-21 03:33:28.149385+00	\N	b4e2e5c137504a5a9623917a6a5cf673	\N	\N	2026-12-21 03:33:27.906288+00	2026-12-21 03:33:42.947848+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	\N	\N	\N
3a840bb6-4134-4828-94d8-b84aefccaafd	ann	2026-12-21 03:33:26.355582+00	completed	f	3	30	1	0	f	two sites	2026-12-21 03:33:28.295279+00	\N	556e7dfb65164f56a01a87bb85a2385a	\N	\N	2026-12-21 03:33:28.221514+00	2026-12-21 03:33:43.221514+00	infeasible	[]	\N	\N	\N
867150d8-0deb-478c-a2a9-da86064e7554	ann	2026-12-21 03:33:26.380634+00	completed	f	5	30	1	0	f	two sites	2026-12-21 03:33:28.817483+00	\N	c0944ff1ebce4af2ba9f376404e76b1b	\N	\N	2026-12-21 03:33:28.628057+00	2026-12-21 03:33:43.671478+00	optimal	[{"name": "cpu", "value": 3.0, "bound": 3.0, "gap": 0.0, "optimal": true}, {"name": "max_link_utilization", "value": 0.36, "bound": 0.36, "gap": 0.0, "optimal": true}]	32fa3475-8b02-4372-9700-19669e4050bd	1	\N
a9ab0340-3d29-4ec1-8ab0-2a1e6134852a	ann	2026-12-21 03:33:36.131025+00	cancelled	t	2	30	0	0	f	cancelled	2026-12-21 03:33:36.16497+00	\N	1383917995fa43e7a5b82305ac3aa94c	\N	\N	\N	\N	\N	\N	\N	\N	\N
1b5c00d3-1bbd-4a6a-9583-38147184fbb9	ann	2026-12-21 03:33:36.219375+00	queued	f	1	30	0	0	f	queued	\N	\N	08db900cec794dfc90e2ceb43d2a61af	\N	\N	\N	\N	\N	\N	\N	\N	\N
d5abc23e-9176-44ca-8028-09a7da706e4d	ann	2026-12-21 03:33:26.401179+00	completed	f	5	30	1	0	f	\N	2026-12-21 03:33:29.099708+00	\N	adbff8591d1340fb8157048d6faacde9	\N	\N	2026-12-21 03:33:28.899805+00	2026-12-21 03:33:43.946627+00	optimal	[{"name": "cpu", "value": 2.0, "bound": 2.0, "gap": 0.0, "optimal": true}]	\N	\N	\N
8b482c72-7e3a-446e-9587-285882ef9053	ann	2026-12-21 03:33:29.419322+00	completed	f	4	5	1	0	f	two sites	2026-12-21 03:33:29.650691+00	\N	52329e7526ba462cbec91d1e116738dd	\N	\N	2026-12-21 03:33:29.451627+00	2026-12-21 03:33:44.490651+00	optimal	[{"name": "changes", "value": 0.0, "bound": 0.0, "gap": 0.0, "optimal": true}]	\N	\N	5c5d56f6-71a7-4903-9d8e-7fc4ceff803f
919245c6-cf7e-48d4-be0f-01ea09d3b2f8	ann	2026-12-21 03:33:29.678739+00	completed	f	4	5	1	0	f	two sites	2026-12-21 03:33:29.876264+00	\N	b2908ca1fdbb4043aafc511f3ca92626	\N	\N	2026-12-21 03:33:29.712456+00	2026-12-21 03:33:44.75007+00	optimal	[{"name": "changes", "value": 0.0, "bound": 0.0, "gap": 0.0, "optimal": true}]	\N	\N	8b482c72-7e3a-446e-9587-285882ef9053
\.


--
-- Data for Name: requests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.requests (placement_id, resolved, sent, running, warnings, resolved_base, running_base) FROM stdin;
0fff3704-4344-4253-8b2b-f8b942ae0304	{"name":"Zürich's <sites>","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "Z\\u00fcrich's <sites>", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
ef9ab390-dfd6-465d-b680-7ad97ffef47a	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "two sites", "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}], "topology_id": "0c668ec5-6b2b-478f-a7e9-4a03538c8f92"}	\N	\N	\N	\N
3a840bb6-4134-4828-94d8-b84aefccaafd	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":0.1,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "two sites", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 0.1}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
b35672e6-68e5-4695-ae42-41fcb1361618	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	\N	\N	\N	\N	\N
867150d8-0deb-478c-a2a9-da86064e7554	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["cpu","max_link_utilization"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	\N	\N	\N	\N	\N
d5abc23e-9176-44ca-8028-09a7da706e4d	{"topology":{"nodes":[{"id":"a","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":2.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"b","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"a","target":"north","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":0.99,"risks":["duct"]},{"source":"north","target":"b","capacity_mbps":100.0,"latency_ms":1.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"a","target":"south","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"south","target":"b","capacity_mbps":100.0,"latency_ms":3.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"fw","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":1.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":100.0},"flavors":[],"availability":1.0}],"demands":[{"id":"safe","source":"a","target":"b","bandwidth_mbps":20.0,"chain":["fw"],"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0,"protect":"node"},{"id":"plain","source":"a","target":"b","bandwidth_mbps":10.0,"chain":["fw"],"max_latency_ms":3.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"topology": {"nodes": [{"id": "a"}, {"id": "north", "resources": {"cpu": 2}}, {"id": "south", "resources": {"cpu": 2}}, {"id": "b"}], "links": [{"source": "a", "target": "north", "capacity_mbps": 100, "latency_ms": 1, "availability": 0.99, "risks": ["duct"]}, {"source": "north", "target": "b", "capacity_mbps": 100, "latency_ms": 1}, {"source": "a", "target": "south", "capacity_mbps": 100, "latency_ms": 3}, {"source": "south", "target": "b", "capacity_mbps": 100, "latency_ms": 3}]}, "vnfs": [{"id": "fw", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}, {"id": "dpi", "resources": {"cpu": 1}, "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 100}}], "demands": [{"id": "safe", "source": "a", "target": "b", "bandwidth_mbps": 20, "chain": ["fw"], "protect": "node"}, {"id": "plain", "source": "a", "target": "b", "bandwidth_mbps": 10, "chain": ["fw"], "max_latency_ms": 3}], "objective": {"minimize": ["cpu"]}}	\N	\N	\N	\N
8b482c72-7e3a-446e-9587-285882ef9053	[[0,1300],[1416,18917],"id\\":\\"voice\\",\\"source\\":\\"office\\",\\"target\\":\\"cloud\\",\\"bandwidth_mbps\\":100.0,\\"chain\\":[\\"firewall\\"],\\"max_latency_ms\\":6.0,\\"balance_instances\\":false,\\"max_paths\\":1,\\"optional\\":false,\\"priority\\":1.0}],\\"routing\\":\\"walk\\",\\"rules\\":[],\\"objective\\":{\\"minimize\\":[\\"changes\\"],\\"slack\\":{},\\"limits\\":{}},\\"solver\\":{\\"time_limit_s\\":5.0,\\"seed\\":0,\\"gap\\":0.0,\\"method\\":\\"auto\\",\\"tidy\\":true}}"]	\N	[[0,null]]	[]	413fee94-22e8-4109-8102-3027d4bf3847	5c870b19-2031-4805-ab32-e61890d90d06
919245c6-cf7e-48d4-be0f-01ea09d3b2f8	[[0,1300],[1416,18523],"id\\":\\"dpi\\",\\"resources\\":{\\"cpu\\":2.0,\\"ram\\":16.0},\\"rate_factor\\":1.0,\\"deployment_cost\\":0.0,\\"latency\\":{\\"model\\":\\"fastpath\\",\\"latency_ms\\":2.0,\\"max_load_mbps\\":400.0},\\"flavors\\":[],\\"availability\\":1.0}],\\"demands\\":[{\\"id\\":\\"web\\",\\"source\\":\\"office\\",\\"target\\":\\"cloud\\",\\"bandwidth_mbps\\":300.0,\\"chain\\":[\\"firewall\\",\\"dpi\\"],\\"max_latency_ms\\":15.0,\\"balance_instances\\":false,\\"max_paths\\":1,\\"optional\\":false,\\"priority\\":1.0}],\\"routing\\":\\"walk\\",\\"rules\\":[],\\"objective\\":{\\"minimize\\":[\\"changes\\"],\\"slack\\":{},\\"limits\\":{}},\\"solver\\":{\\"time_limit_s\\":5.0,\\"seed\\":0,\\"gap\\":0.0,\\"method\\":\\"auto\\",\\"tidy\\":true}}"]	\N	[[0,null]]	[]	413fee94-22e8-4109-8102-3027d4bf3847	eb2c6fc1-5dad-4857-a7cb-23f69d19df0b
a9ab0340-3d29-4ec1-8ab0-2a1e6134852a	{"name":"cancelled","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "cancelled", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
1b5c00d3-1bbd-4a6a-9583-38147184fbb9	{"name":"queued","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	{"name": "queued", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}	\N	\N	\N	\N
\.


--
-- Data for Name: results; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.results (placement_id, progress, result, result_base) FROM stdin;
3a840bb6-4134-4828-94d8-b84aefccaafd	{"stage":"auto","objective":"max_link_utilization","value":null,"bound":0.0,"gap":null,"elapsed_s":0.0018,"stages":["auto"],"history":[{"time_s":0.0018,"objective":"max_link_utilization","value":null,"bound":0.0}]}	{"metrics":{},"instances":[],"routes":[],"backups":[],"links":[],"nodes":[],"violations":[],"warnings":[],"status":"infeasible","objectives":[],"unserved":[],"conflict":[{"kind":"latency","subject":"web","detail":"web allows 0.1 ms; its fastest route through firewall and dpi takes at least 7 ms"},{"kind":"demand","subject":"web","detail":"web sends 300 Mbit/s from office to cloud through firewall and dpi"}],"bottlenecks":[],"solve_time_s":0.0402}	\N
0fff3704-4344-4253-8b2b-f8b942ae0304	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":0.089,"stages":["auto"],"history":[{"time_s":0.0014,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.0115,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.0344,"objective":"max_link_utilization","value":0.3,"bound":0.0},{"time_s":0.0362,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.0548,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.0748,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.089,"objective":"cpu","value":4.0,"bound":4.0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.1606}	\N
b35672e6-68e5-4695-ae42-41fcb1361618	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":0.1,"stages":["auto"],"history":[{"time_s":0.0018,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.0142,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.0388,"objective":"max_link_utilization","value":0.3,"bound":0.0},{"time_s":0.0444,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.0599,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.0798,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.1,"objective":"cpu","value":4.0,"bound":4.0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.1615}	\N
d5abc23e-9176-44ca-8028-09a7da706e4d	{"stage":"auto","objective":"cpu","value":2.0,"bound":2.0,"gap":0.0,"elapsed_s":0.04,"stages":["auto"],"history":[{"time_s":0.0016,"objective":"cpu","value":null,"bound":0.0},{"time_s":0.0147,"objective":"cpu","value":2.0,"bound":0.0},{"time_s":0.04,"objective":"cpu","value":2.0,"bound":2.0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":2.0,"instances":2.0,"cost":0.0,"latency":13.0,"hops":6.0},"instances":[{"id":"fw-north-1","vnf":"fw","node":"north","load_mbps":30.0,"latency_ms":1.0,"locked":false},{"id":"fw-south-1","vnf":"fw","node":"south","load_mbps":20.0,"latency_ms":1.0,"locked":false}],"routes":[{"demand":"safe","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0},"locked":false,"availability":1.0},{"demand":"plain","share":1.0,"path":["a","north","b"],"links":["a~north","north~b"],"rates_mbps":[10.0,10.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":2.0,"vnfs_ms":1.0,"total_ms":3.0,"limit_ms":3.0},"locked":false,"availability":0.99}],"backups":[{"demand":"safe","share":1.0,"path":["a","south","b"],"links":["a~south","south~b"],"rates_mbps":[20.0,20.0],"functions":[{"step":0,"vnf":"fw","instance":"fw-south-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":6.0,"vnfs_ms":1.0,"total_ms":7.0},"locked":false}],"links":[{"link":"a~north","source":"a","target":"north","load_mbps":30.0,"utilization":0.3},{"link":"north~b","source":"north","target":"b","load_mbps":30.0,"utilization":0.3},{"link":"a~south","source":"a","target":"south","load_mbps":20.0,"utilization":0.2},{"link":"south~b","source":"south","target":"b","load_mbps":20.0,"utilization":0.2}],"nodes":[{"node":"north","used":{"cpu":1.0}},{"node":"south","used":{"cpu":1.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"cpu","value":2.0,"bound":2.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"a~north","detail":"a~north (a to north) carries 30 of 100 Mbit/s: 30%, the highest utilization"},{"kind":"link_capacity","subject":"north~b","detail":"north~b (north to b) carries 30 of 100 Mbit/s: 30%, the highest utilization"},{"kind":"latency","subject":"plain","detail":"plain takes 3 ms; its bound is 3 ms"}],"solve_time_s":0.1655}	\N
ef9ab390-dfd6-465d-b680-7ad97ffef47a	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":0.1109,"stages":["auto"],"history":[{"time_s":0.0015,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.0123,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.0627,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.0689,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.0936,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.1109,"objective":"cpu","value":4.0,"bound":4.0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":0.2088}	\N
867150d8-0deb-478c-a2a9-da86064e7554	{"stage":"auto","objective":"max_link_utilization","value":0.36,"bound":0.36,"gap":0.0,"elapsed_s":0.1015,"stages":["auto"],"history":[{"time_s":0.0016,"objective":"cpu","value":null,"bound":0.0},{"time_s":0.0126,"objective":"cpu","value":3.0,"bound":0.0},{"time_s":0.0433,"objective":"cpu","value":3.0,"bound":3.0},{"time_s":0.0586,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.0693,"objective":"max_link_utilization","value":0.36,"bound":0.0},{"time_s":0.0766,"objective":"max_link_utilization","value":0.36,"bound":0.2999999997},{"time_s":0.1015,"objective":"max_link_utilization","value":0.36,"bound":0.36}]}	{"metrics":{"max_link_utilization":0.36,"cpu":3.0,"instances":2.0,"cost":0.0,"latency":20.0,"hops":6.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":400.0,"latency_ms":1.0,"locked":false},{"id":"dpi-north-1","vnf":"dpi","node":"north","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud","north","cloud"],"links":["office~south","cloud~south","cloud~north","cloud~north"],"rates_mbps":[300.0,300.0,300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":3,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-north-1","hop":3,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":12.0,"vnfs_ms":3.0,"total_ms":15.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"backups":[],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"cloud","target":"north","load_mbps":300.0,"utilization":0.3},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":360.0,"utilization":0.36},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":300.0,"utilization":0.3}],"nodes":[{"node":"north","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"cpu","value":3.0,"bound":3.0,"gap":0.0,"optimal":true},{"name":"max_link_utilization","value":0.36,"bound":0.36,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"cloud~north","detail":"cloud~north (north to cloud) carries 360 of 1000 Mbit/s: 36%, the highest utilization"},{"kind":"latency","subject":"web","detail":"web takes 15 ms; its bound is 15 ms"}],"solve_time_s":0.1604}	\N
8b482c72-7e3a-446e-9587-285882ef9053	{"stage":"auto","objective":"changes","value":0.0,"bound":0.0,"gap":0.0,"elapsed_s":0.0046,"stages":["auto"],"history":[{"time_s":0.0046,"objective":"changes","value":0.0,"bound":0.0}]}	[[0,null]]	eb2c6fc1-5dad-4857-a7cb-23f69d19df0b
919245c6-cf7e-48d4-be0f-01ea09d3b2f8	{"stage":"auto","objective":"changes","value":0.0,"bound":0.0,"gap":0.0,"elapsed_s":0.0045,"stages":["auto"],"history":[{"time_s":0.0045,"objective":"changes","value":0.0,"bound":0.0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":11.0,"hops":2.0,"changes":0.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":0.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false}],"backups":[],"links":[{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":["Dropped from `current`: the route of voice names the unknown demand voice."],"status":"optimal","objectives":[{"name":"changes","value":0.0,"bound":0.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"actions":[],"solve_time_s":0.1256}	\N
a9ab0340-3d29-4ec1-8ab0-2a1e6134852a	\N	\N	\N
1b5c00d3-1bbd-4a6a-9583-38147184fbb9	\N	\N	\N
\.


--
-- Data for Name: route_functions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.route_functions (placement_id, route, "position", step, vnf, instance, hop, share, latency_ms) FROM stdin;
0fff3704-4344-4253-8b2b-f8b942ae0304	0	0	0	firewall	firewall-south-1	1	1	1
0fff3704-4344-4253-8b2b-f8b942ae0304	0	1	1	dpi	dpi-south-1	1	1	2
0fff3704-4344-4253-8b2b-f8b942ae0304	1	0	0	firewall	firewall-north-1	1	1	1
ef9ab390-dfd6-465d-b680-7ad97ffef47a	0	0	0	firewall	firewall-south-1	1	1	1
ef9ab390-dfd6-465d-b680-7ad97ffef47a	0	1	1	dpi	dpi-south-1	1	1	2
ef9ab390-dfd6-465d-b680-7ad97ffef47a	1	0	0	firewall	firewall-north-1	1	1	1
b35672e6-68e5-4695-ae42-41fcb1361618	0	0	0	firewall	firewall-south-1	1	1	1
b35672e6-68e5-4695-ae42-41fcb1361618	0	1	1	dpi	dpi-south-1	1	1	2
b35672e6-68e5-4695-ae42-41fcb1361618	1	0	0	firewall	firewall-north-1	1	1	1
867150d8-0deb-478c-a2a9-da86064e7554	0	0	0	firewall	firewall-north-1	3	1	1
867150d8-0deb-478c-a2a9-da86064e7554	0	1	1	dpi	dpi-north-1	3	1	2
867150d8-0deb-478c-a2a9-da86064e7554	1	0	0	firewall	firewall-north-1	1	1	1
d5abc23e-9176-44ca-8028-09a7da706e4d	0	0	0	fw	fw-north-1	1	1	1
d5abc23e-9176-44ca-8028-09a7da706e4d	1	0	0	fw	fw-north-1	1	1	1
919245c6-cf7e-48d4-be0f-01ea09d3b2f8	0	0	0	firewall	firewall-south-1	1	1	1
919245c6-cf7e-48d4-be0f-01ea09d3b2f8	0	1	1	dpi	dpi-south-1	1	1	2
\.


--
-- Data for Name: routes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.routes (placement_id, "position", demand, share, path, links, links_ms, vnfs_ms, total_ms, limit_ms, availability) FROM stdin;
0fff3704-4344-4253-8b2b-f8b942ae0304	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N
0fff3704-4344-4253-8b2b-f8b942ae0304	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N
ef9ab390-dfd6-465d-b680-7ad97ffef47a	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N
ef9ab390-dfd6-465d-b680-7ad97ffef47a	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N
b35672e6-68e5-4695-ae42-41fcb1361618	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N
b35672e6-68e5-4695-ae42-41fcb1361618	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N
867150d8-0deb-478c-a2a9-da86064e7554	0	web	1	["office", "south", "cloud", "north", "cloud"]	["office~south", "cloud~south", "cloud~north", "cloud~north"]	12	3	15	15	\N
867150d8-0deb-478c-a2a9-da86064e7554	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6	\N
d5abc23e-9176-44ca-8028-09a7da706e4d	0	safe	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	\N	1
d5abc23e-9176-44ca-8028-09a7da706e4d	1	plain	1	["a", "north", "b"]	["a~north", "north~b"]	2	1	3	3	0.99
919245c6-cf7e-48d4-be0f-01ea09d3b2f8	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15	\N
\.


--
-- Data for Name: topologies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.topologies (id, owner, created_at, node_count, link_count, document) FROM stdin;
0c668ec5-6b2b-478f-a7e9-4a03538c8f92	ann	2026-12-21 03:33:26.321713+00	4	4	{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]}
\.


--
-- Data for Name: tradeoffs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tradeoffs (id, owner, created_at, state, stop_requested, version, max_points, frontier, request, name, finished_at, error, request_id, idempotency_key, body_digest) FROM stdin;
32fa3475-8b02-4372-9700-19669e4050bd	ann	2026-12-21 03:33:26.374598+00	completed	f	2	12	["b35672e6-68e5-4695-ae42-41fcb1361618", "867150d8-0deb-478c-a2a9-da86064e7554"]	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{},"availability":1.0,"risks":[]}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0,"jitter_ms":0.0,"cost_per_route":0.0,"availability":1.0,"risks":[]}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[],"availability":1.0},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[],"availability":1.0}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto","tidy":true}}	two sites	2026-12-21 03:33:28.884043+00	\N	c0944ff1ebce4af2ba9f376404e76b1b	\N	\N
\.


--
-- Data for Name: workers; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.workers (host, pid, alive_until) FROM stdin;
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
-- Name: workers pk_workers; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.workers
    ADD CONSTRAINT pk_workers PRIMARY KEY (host, pid);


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

\unrestrict xdTgN7K6n9RQ0vAunl8U90UmML6tD8ElFOFXzPNabrrVgvwhWhGYhp2RTlFBUf4

