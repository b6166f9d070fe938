--
-- PostgreSQL database dump
--

\restrict PPm3iMaIXH2uNQhi0otgqwYtzcc7Klawk76B2qHgSAI73L2JJX2kB12FehVuMvt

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
    tradeoff_step integer
);


--
-- Name: requests; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.requests (
    placement_id text NOT NULL,
    resolved text NOT NULL,
    sent text
);


--
-- Name: results; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.results (
    placement_id text NOT NULL,
    progress text,
    result text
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
    limit_ms double precision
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
0001
\.


--
-- Data for Name: instances; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.instances (placement_id, "position", id, vnf, node, load_mbps, latency_ms, flavor) FROM stdin;
dca6efdb-315d-42c1-9e53-220d8367bfbb	0	firewall-north-1	firewall	north	100	1	\N
dca6efdb-315d-42c1-9e53-220d8367bfbb	1	firewall-south-1	firewall	south	300	1	\N
dca6efdb-315d-42c1-9e53-220d8367bfbb	2	dpi-south-1	dpi	south	270	2	\N
5bdd6daa-16b9-4981-a116-767971d1fcfa	0	firewall-north-1	firewall	north	100	1	\N
5bdd6daa-16b9-4981-a116-767971d1fcfa	1	firewall-south-1	firewall	south	300	1	\N
5bdd6daa-16b9-4981-a116-767971d1fcfa	2	dpi-south-1	dpi	south	270	2	\N
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	0	firewall-north-1	firewall	north	100	1	\N
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	1	firewall-south-1	firewall	south	300	1	\N
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	2	dpi-south-1	dpi	south	270	2	\N
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	0	firewall-north-1	firewall	north	400	1	\N
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	1	dpi-north-1	dpi	north	270	2	\N
\.


--
-- Data for Name: outcomes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outcomes (outcome, bucket, placements, seconds) FROM stdin;
infeasible	2	1	0.764114
optimal	3	4	6.340978000000001
cancelled	0	1	0
\.


--
-- Data for Name: placements; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.placements (id, owner, created_at, state, stop_requested, version, time_limit_s, attempts, deaths, rows_pending, name, finished_at, error, request_id, idempotency_key, body_digest, started_at, lease_expires_at, status, objectives, tradeoff_id, tradeoff_step) FROM stdin;
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	ann	2026-12-20 02:47:51.307557+00	completed	f	5	30	1	0	f	two sites	2026-12-20 02:49:38.753214+00	\N	950655640568428eaae0386cba91d95a	\N	\N	2026-12-20 02:49:36.688571+00	2026-12-20 02:49:52.201563+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	4eea5c29-d2e5-4311-a4a1-5ed68f604d51	0
dca6efdb-315d-42c1-9e53-220d8367bfbb	ann	2026-12-20 02:47:51.122962+00	completed	f	5	30	1	0	f	Zürich's <sites>	2026-12-20 02:49:33.716441+00	\N	c7e12473d07144c3b39e68254a1358c0	k	c487884b09ab383df6d1653e74695a9cc0ee6a4be068ee7c188c214bf3ad545b	2026-12-20 02:49:32.276425+00	2026-12-20 02:49:47.691602+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	\N	\N
5bdd6daa-16b9-4981-a116-767971d1fcfa	ann	2026-12-20 02:47:51.207572+00	completed	f	5	30	1	0	f	two sites	2026-12-20 02:49:35.452213+00	\N	f6657ded2ae24f708ea3a3ac32e64a2d	\N	\N	2026-12-20 02:49:33.979661+00	2026-12-20 02:49:49.364453+00	optimal	[{"name": "max_link_utilization", "value": 0.3, "bound": 0.3, "gap": 0.0, "optimal": true}, {"name": "cpu", "value": 4.0, "bound": 4.0, "gap": 0.0, "optimal": true}]	\N	\N
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	ann	2026-12-20 02:47:51.323552+00	completed	f	5	30	1	0	f	two sites	2026-12-20 02:49:40.288405+00	\N	950655640568428eaae0386cba91d95a	\N	\N	2026-12-20 02:49:38.924638+00	2026-12-20 02:49:54.263554+00	optimal	[{"name": "cpu", "value": 3.0, "bound": 3.0, "gap": 0.0, "optimal": true}, {"name": "max_link_utilization", "value": 0.36, "bound": 0.36, "gap": 0.0, "optimal": true}]	4eea5c29-d2e5-4311-a4a1-5ed68f604d51	1
a2699dd5-f7e8-42fc-b219-6a76b0cafa5f	ann	2026-12-20 02:47:51.257414+00	completed	f	4	30	1	0	f	two sites	2026-12-20 02:49:36.456365+00	\N	a7cfa186f2d04f9e9e0ece6d0d2636b1	\N	\N	2026-12-20 02:49:35.692251+00	2026-12-20 02:49:51.064597+00	infeasible	[]	\N	\N
0223453e-b762-4e44-9557-852a1df91443	ann	2026-12-20 02:49:50.254677+00	cancelled	t	2	30	0	0	f	cancelled	2026-12-20 02:49:50.316673+00	\N	609233f15e074192b3c829e11478c334	\N	\N	\N	\N	\N	\N	\N	\N
36600185-1c4c-43fa-9023-0a26aa536af9	ann	2026-12-20 02:49:50.382882+00	queued	f	1	30	0	0	f	queued	\N	\N	7f668baa68734e168246c438ec22846c	\N	\N	\N	\N	\N	\N	\N	\N
\.


--
-- Data for Name: requests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.requests (placement_id, resolved, sent) FROM stdin;
dca6efdb-315d-42c1-9e53-220d8367bfbb	{"name":"Zürich's <sites>","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{}},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{}}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[]},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[]}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto"}}	{"name": "Z\\u00fcrich's <sites>", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}
5bdd6daa-16b9-4981-a116-767971d1fcfa	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{}},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{}}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[]},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[]}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto"}}	{"name": "two sites", "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}], "topology_id": "06802ffb-927c-4f1b-a003-46e95241b386"}
a2699dd5-f7e8-42fc-b219-6a76b0cafa5f	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{}},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{}}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[]},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[]}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":0.1,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto"}}	{"name": "two sites", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 0.1}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{}},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{}}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[]},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[]}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto"}}	\N
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{}},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{}}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[]},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[]}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["cpu","max_link_utilization"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto"}}	\N
0223453e-b762-4e44-9557-852a1df91443	{"name":"cancelled","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{}},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{}}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[]},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[]}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto"}}	{"name": "cancelled", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}
36600185-1c4c-43fa-9023-0a26aa536af9	{"name":"queued","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{}},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{}}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[]},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[]}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto"}}	{"name": "queued", "topology": {"nodes": [{"id": "office"}, {"id": "north", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "south", "resources": {"cpu": 4.0, "ram": 64.0}}, {"id": "cloud"}], "links": [{"source": "office", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "cloud", "target": "north", "capacity_mbps": 1000.0, "latency_ms": 2.0}, {"source": "office", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}, {"source": "cloud", "target": "south", "capacity_mbps": 1000.0, "latency_ms": 4.0}]}, "vnfs": [{"id": "firewall", "resources": {"cpu": 1.0, "ram": 16.0}, "rate_factor": 0.9, "latency": {"model": "fastpath", "latency_ms": 1.0, "max_load_mbps": 500.0}}, {"id": "dpi", "resources": {"cpu": 2.0, "ram": 16.0}, "latency": {"model": "fastpath", "latency_ms": 2.0, "max_load_mbps": 400.0}}], "demands": [{"id": "web", "source": "office", "target": "cloud", "bandwidth_mbps": 300.0, "chain": ["firewall", "dpi"], "max_latency_ms": 15.0}, {"id": "voice", "source": "office", "target": "cloud", "bandwidth_mbps": 100.0, "chain": ["firewall"], "max_latency_ms": 6.0}]}
\.


--
-- Data for Name: results; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.results (placement_id, progress, result) FROM stdin;
dca6efdb-315d-42c1-9e53-220d8367bfbb	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":0.962,"stages":["auto"],"history":[{"time_s":0.001,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.1175,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.3481,"objective":"max_link_utilization","value":0.3,"bound":0.0},{"time_s":0.3948,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.5826,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.8086,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":0.962,"objective":"cpu","value":4.0,"bound":4.0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":1.1099}
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":1.5675,"stages":["auto"],"history":[{"time_s":0.002,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.2423,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.8515,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.8815,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":1.3175,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":1.5675,"objective":"cpu","value":4.0,"bound":4.0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":1.6644}
5bdd6daa-16b9-4981-a116-767971d1fcfa	{"stage":"auto","objective":"cpu","value":4.0,"bound":4.0,"gap":0.0,"elapsed_s":1.0914,"stages":["auto"],"history":[{"time_s":0.0011,"objective":"max_link_utilization","value":null,"bound":0.0},{"time_s":0.164,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.5092,"objective":"max_link_utilization","value":0.3,"bound":0.0},{"time_s":0.5376,"objective":"max_link_utilization","value":0.3,"bound":0.3},{"time_s":0.6867,"objective":"cpu","value":4.0,"bound":0.0},{"time_s":0.9064,"objective":"cpu","value":4.0,"bound":3.0},{"time_s":1.0914,"objective":"cpu","value":4.0,"bound":4.0}]}	{"metrics":{"max_link_utilization":0.3,"cpu":4.0,"instances":3.0,"cost":0.0,"latency":16.0,"hops":4.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":100.0,"latency_ms":1.0,"locked":false},{"id":"firewall-south-1","vnf":"firewall","node":"south","load_mbps":300.0,"latency_ms":1.0,"locked":false},{"id":"dpi-south-1","vnf":"dpi","node":"south","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud"],"links":["office~south","cloud~south"],"rates_mbps":[300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-south-1","hop":1,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-south-1","hop":1,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":8.0,"vnfs_ms":3.0,"total_ms":11.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":90.0,"utilization":0.09},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":270.0,"utilization":0.27}],"nodes":[{"node":"north","used":{"cpu":1.0,"ram":16.0}},{"node":"south","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"max_link_utilization","value":0.3,"bound":0.3,"gap":0.0,"optimal":true},{"name":"cpu","value":4.0,"bound":4.0,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"office~south","detail":"office~south (office to south) carries 300 of 1000 Mbit/s: 30%, the highest utilization"}],"solve_time_s":1.2099}
a2699dd5-f7e8-42fc-b219-6a76b0cafa5f	{"stage":"auto","objective":"max_link_utilization","value":null,"bound":0.0,"gap":null,"elapsed_s":0.0011,"stages":["auto"],"history":[{"time_s":0.0011,"objective":"max_link_utilization","value":null,"bound":0.0}]}	{"metrics":{},"instances":[],"routes":[],"links":[],"nodes":[],"violations":[],"warnings":[],"status":"infeasible","objectives":[],"unserved":[],"conflict":[{"kind":"latency","subject":"web","detail":"web allows 0.1 ms; its fastest route through firewall and dpi takes at least 7 ms"},{"kind":"demand","subject":"web","detail":"web sends 300 Mbit/s from office to cloud through firewall and dpi"}],"bottlenecks":[],"solve_time_s":0.4489}
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	{"stage":"auto","objective":"max_link_utilization","value":0.36,"bound":0.36,"gap":0.0,"elapsed_s":0.9508,"stages":["auto"],"history":[{"time_s":0.009,"objective":"cpu","value":null,"bound":0.0},{"time_s":0.1144,"objective":"cpu","value":3.0,"bound":0.0},{"time_s":0.3856,"objective":"cpu","value":3.0,"bound":3.0},{"time_s":0.5274,"objective":"max_link_utilization","value":0.4,"bound":0.0},{"time_s":0.6957,"objective":"max_link_utilization","value":0.36,"bound":0.0},{"time_s":0.7832,"objective":"max_link_utilization","value":0.36,"bound":0.2999999997},{"time_s":0.9508,"objective":"max_link_utilization","value":0.36,"bound":0.36}]}	{"metrics":{"max_link_utilization":0.36,"cpu":3.0,"instances":2.0,"cost":0.0,"latency":20.0,"hops":6.0},"instances":[{"id":"firewall-north-1","vnf":"firewall","node":"north","load_mbps":400.0,"latency_ms":1.0,"locked":false},{"id":"dpi-north-1","vnf":"dpi","node":"north","load_mbps":270.0,"latency_ms":2.0,"locked":false}],"routes":[{"demand":"web","share":1.0,"path":["office","south","cloud","north","cloud"],"links":["office~south","cloud~south","cloud~north","cloud~north"],"rates_mbps":[300.0,300.0,300.0,270.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":3,"share":1.0,"latency_ms":1.0},{"step":1,"vnf":"dpi","instance":"dpi-north-1","hop":3,"share":1.0,"latency_ms":2.0}],"latency":{"links_ms":12.0,"vnfs_ms":3.0,"total_ms":15.0,"limit_ms":15.0},"locked":false},{"demand":"voice","share":1.0,"path":["office","north","cloud"],"links":["office~north","cloud~north"],"rates_mbps":[100.0,90.0],"functions":[{"step":0,"vnf":"firewall","instance":"firewall-north-1","hop":1,"share":1.0,"latency_ms":1.0}],"latency":{"links_ms":4.0,"vnfs_ms":1.0,"total_ms":5.0,"limit_ms":6.0},"locked":false}],"links":[{"link":"office~north","source":"office","target":"north","load_mbps":100.0,"utilization":0.1},{"link":"cloud~north","source":"cloud","target":"north","load_mbps":300.0,"utilization":0.3},{"link":"cloud~north","source":"north","target":"cloud","load_mbps":360.0,"utilization":0.36},{"link":"office~south","source":"office","target":"south","load_mbps":300.0,"utilization":0.3},{"link":"cloud~south","source":"south","target":"cloud","load_mbps":300.0,"utilization":0.3}],"nodes":[{"node":"north","used":{"cpu":3.0,"ram":32.0}}],"violations":[],"warnings":[],"status":"optimal","objectives":[{"name":"cpu","value":3.0,"bound":3.0,"gap":0.0,"optimal":true},{"name":"max_link_utilization","value":0.36,"bound":0.36,"gap":0.0,"optimal":true}],"unserved":[],"conflict":[],"bottlenecks":[{"kind":"link_capacity","subject":"cloud~north","detail":"cloud~north (north to cloud) carries 360 of 1000 Mbit/s: 36%, the highest utilization"},{"kind":"latency","subject":"web","detail":"web takes 15 ms; its bound is 15 ms"}],"solve_time_s":1.0931}
0223453e-b762-4e44-9557-852a1df91443	\N	\N
36600185-1c4c-43fa-9023-0a26aa536af9	\N	\N
\.


--
-- Data for Name: route_functions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.route_functions (placement_id, route, "position", step, vnf, instance, hop, share, latency_ms) FROM stdin;
dca6efdb-315d-42c1-9e53-220d8367bfbb	0	0	0	firewall	firewall-south-1	1	1	1
dca6efdb-315d-42c1-9e53-220d8367bfbb	0	1	1	dpi	dpi-south-1	1	1	2
dca6efdb-315d-42c1-9e53-220d8367bfbb	1	0	0	firewall	firewall-north-1	1	1	1
5bdd6daa-16b9-4981-a116-767971d1fcfa	0	0	0	firewall	firewall-south-1	1	1	1
5bdd6daa-16b9-4981-a116-767971d1fcfa	0	1	1	dpi	dpi-south-1	1	1	2
5bdd6daa-16b9-4981-a116-767971d1fcfa	1	0	0	firewall	firewall-north-1	1	1	1
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	0	0	0	firewall	firewall-south-1	1	1	1
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	0	1	1	dpi	dpi-south-1	1	1	2
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	1	0	0	firewall	firewall-north-1	1	1	1
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	0	0	0	firewall	firewall-north-1	3	1	1
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	0	1	1	dpi	dpi-north-1	3	1	2
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	1	0	0	firewall	firewall-north-1	1	1	1
\.


--
-- Data for Name: routes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.routes (placement_id, "position", demand, share, path, links, links_ms, vnfs_ms, total_ms, limit_ms) FROM stdin;
dca6efdb-315d-42c1-9e53-220d8367bfbb	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15
dca6efdb-315d-42c1-9e53-220d8367bfbb	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6
5bdd6daa-16b9-4981-a116-767971d1fcfa	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15
5bdd6daa-16b9-4981-a116-767971d1fcfa	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	0	web	1	["office", "south", "cloud"]	["office~south", "cloud~south"]	8	3	11	15
3e19cdde-00b5-4a72-8649-c8eace2fc7cb	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	0	web	1	["office", "south", "cloud", "north", "cloud"]	["office~south", "cloud~south", "cloud~north", "cloud~north"]	12	3	15	15
cba3ca47-2e3d-4432-bf29-5c3e6dca36ae	1	voice	1	["office", "north", "cloud"]	["office~north", "cloud~north"]	4	1	5	6
\.


--
-- Data for Name: topologies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.topologies (id, owner, created_at, node_count, link_count, document) FROM stdin;
06802ffb-927c-4f1b-a003-46e95241b386	ann	2026-12-20 02:47:51.180024+00	4	4	{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{}},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{}}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0}]}
\.


--
-- Data for Name: tradeoffs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tradeoffs (id, owner, created_at, state, stop_requested, version, max_points, frontier, request, name, finished_at, error, request_id, idempotency_key, body_digest) FROM stdin;
4eea5c29-d2e5-4311-a4a1-5ed68f604d51	ann	2026-12-20 02:47:51.297225+00	completed	f	2	12	["3e19cdde-00b5-4a72-8649-c8eace2fc7cb", "cba3ca47-2e3d-4432-bf29-5c3e6dca36ae"]	{"name":"two sites","topology":{"nodes":[{"id":"office","resources":{},"labels":{},"max_instances":{},"routing_load":{}},{"id":"north","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"south","resources":{"cpu":4.0,"ram":64.0},"labels":{},"max_instances":{},"routing_load":{}},{"id":"cloud","resources":{},"labels":{},"max_instances":{},"routing_load":{}}],"links":[{"source":"office","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"north","capacity_mbps":1000.0,"latency_ms":2.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"office","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0},{"source":"cloud","target":"south","capacity_mbps":1000.0,"latency_ms":4.0,"directed":false,"reserved_mbps":0.0,"cost_per_mbps":0.0}]},"vnfs":[{"id":"firewall","resources":{"cpu":1.0,"ram":16.0},"rate_factor":0.9,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":1.0,"max_load_mbps":500.0},"flavors":[]},{"id":"dpi","resources":{"cpu":2.0,"ram":16.0},"rate_factor":1.0,"deployment_cost":0.0,"latency":{"model":"fastpath","latency_ms":2.0,"max_load_mbps":400.0},"flavors":[]}],"demands":[{"id":"web","source":"office","target":"cloud","bandwidth_mbps":300.0,"chain":["firewall","dpi"],"max_latency_ms":15.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0},{"id":"voice","source":"office","target":"cloud","bandwidth_mbps":100.0,"chain":["firewall"],"max_latency_ms":6.0,"balance_instances":false,"max_paths":1,"optional":false,"priority":1.0}],"routing":"walk","rules":[],"objective":{"minimize":["max_link_utilization","cpu"],"slack":{},"limits":{}},"solver":{"time_limit_s":30.0,"seed":0,"gap":0.0,"method":"auto"}}	two sites	2026-12-20 02:49:40.424364+00	\N	950655640568428eaae0386cba91d95a	\N	\N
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
-- Name: results fk_results_placement_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.results
    ADD CONSTRAINT fk_results_placement_id FOREIGN KEY (placement_id) REFERENCES public.placements(id) ON DELETE CASCADE;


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

\unrestrict PPm3iMaIXH2uNQhi0otgqwYtzcc7Klawk76B2qHgSAI73L2JJX2kB12FehVuMvt

