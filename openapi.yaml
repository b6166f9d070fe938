openapi: 3.1.0
info:
  title: vnfpr
  description: Places VNF instances and routes service chains through them. Post a request to `/placements`,
    then poll it with `?wait=`. Rates are in Mbit/s and latencies in milliseconds.
  version: 0.1.0
paths:
  /placements:
    post:
      tags:
      - placements
      summary: Create Placement
      description: Queue a request for solving, then poll the URL in `Location`.
      operationId: create_placement
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Send the same key and body again to get the same answer, not a new job.
          title: Idempotency-Key
        description: Send the same key and body again to get the same answer, not a new job.
      responses:
        '202':
          description: Accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Placement'
          headers:
            Location:
              description: Its URL.
              required: true
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stopped arriving.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed, and not with gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: You have too many placements queued; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Request'
            example:
              name: two sites
              topology:
                nodes:
                - id: office
                - id: north
                  resources:
                    cpu: 4
                    ram: 64
                - id: cloud
                links:
                - source: office
                  target: north
                  capacity_mbps: 1000
                  latency_ms: 1
                - source: north
                  target: cloud
                  capacity_mbps: 500
                  latency_ms: 3
              vnfs:
              - id: firewall
                resources:
                  cpu: 1
                  ram: 16
                rate_factor: 0.9
                latency:
                  model: fastpath
                  latency_ms: 1
                  max_load_mbps: 500
              demands:
              - id: d1
                source: office
                target: cloud
                bandwidth_mbps: 100
                chain:
                - firewall
                max_latency_ms: 15
              solver:
                time_limit_s: 5
          application/yaml:
            schema:
              $ref: '#/components/schemas/Request'
            example: "name: two sites\ntopology:\n  nodes:\n  - id: office\n  - id: north\n    resources:\n\
              \      cpu: 4\n      ram: 64\n  - id: cloud\n  links:\n  - source: office\n    target: north\n\
              \    capacity_mbps: 1000\n    latency_ms: 1\n  - source: north\n    target: cloud\n    capacity_mbps:\
              \ 500\n    latency_ms: 3\nvnfs:\n- id: firewall\n  resources:\n    cpu: 1\n    ram: 16\n\
              \  rate_factor: 0.9\n  latency:\n    model: fastpath\n    latency_ms: 1\n    max_load_mbps:\
              \ 500\ndemands:\n- id: d1\n  source: office\n  target: cloud\n  bandwidth_mbps: 100\n  chain:\n\
              \  - firewall\n  max_latency_ms: 15\nsolver:\n  time_limit_s: 5\n"
      security:
      - bearer: []
      - basic: []
      - {}
    get:
      tags:
      - placements
      summary: List Placements
      description: Summaries, a page at a time.
      operationId: list_placements
      parameters:
      - name: state
        in: query
        required: false
        schema:
          anyOf:
          - $ref: '#/components/schemas/State'
          - type: 'null'
          title: State
      - name: name
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[^\x00]*$
          - type: 'null'
          description: The whole name.
          title: Name
        description: The whole name.
      - name: parent_id
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[^\x00]*$
          - type: 'null'
          description: Only its revisions.
          title: Parent Id
        description: Only its revisions.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,17}_[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$
          - type: 'null'
          description: From the `Link` header.
          title: Cursor
        description: From the `Link` header.
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/PlacementSummary'
                title: Response List Placements
          headers:
            Link:
              description: '`rel="next"`, if any.'
              required: false
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/revisions:
    post:
      tags:
      - placements
      summary: Revise Placement
      description: 'Queue a new placement: this one''s request with edits, and with its plan as `current`.'
      operationId: revise_placement
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: exclusive
        in: query
        required: false
        schema:
          type: boolean
          description: Refuse it if another revision is unfinished or has a plan.
          default: false
          title: Exclusive
        description: Refuse it if another revision is unfinished or has a plan.
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Send the same key and body again to get the same answer, not a new job.
          title: Idempotency-Key
        description: Send the same key and body again to get the same answer, not a new job.
      responses:
        '202':
          description: Accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Placement'
          headers:
            Location:
              description: Its URL.
              required: true
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stopped arriving.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed, and not with gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: You have too many placements queued; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Revision'
            example:
              put:
                demands:
                - id: d2
                  source: office
                  target: cloud
                  bandwidth_mbps: 100
                  chain:
                  - firewall
          application/yaml:
            schema:
              $ref: '#/components/schemas/Revision'
            example: "put:\n  demands:\n  - id: d2\n    source: office\n    target: cloud\n    bandwidth_mbps:\
              \ 100\n    chain:\n    - firewall\n"
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}:
    get:
      tags:
      - placements
      summary: Get Placement
      description: Its state, its progress, and the result or the best plan so far.
      operationId: get_placement
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: wait
        in: query
        required: false
        schema:
          type: number
          maximum: 3600
          minimum: 0
          description: Hold the answer until it ends, or so many seconds.
          default: 0
          title: Wait
        description: Hold the answer until it ends, or so many seconds.
      - name: result
        in: query
        required: false
        schema:
          type: boolean
          description: With `false`, `result` is null, which keeps the reply small.
          default: true
          title: Result
        description: With `false`, `result` is null, which keeps the reply small.
      - name: If-None-Match
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: 'An earlier ETag: 304 if nothing changed.'
          title: If-None-Match
        description: 'An earlier ETag: 304 if nothing changed.'
      responses:
        '200':
          description: As it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Placement'
          headers:
            ETag:
              description: For `If-None-Match`.
              required: true
              schema:
                type: string
            Retry-After:
              description: Seconds; sent while it is unfinished.
              required: false
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: For `If-None-Match`.
              required: true
              schema:
                type: string
            Retry-After:
              description: Seconds; sent while it is unfinished.
              required: false
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
    delete:
      tags:
      - placements
      summary: Delete Placement
      description: Stop it and remove it, unless it is deployed.
      operationId: delete_placement
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      responses:
        '204':
          description: Successful Response
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/request:
    get:
      tags:
      - placements
      summary: Get Request
      description: The request as it was sent, in JSON. A revision's is whole, with its edits and `current`.
      operationId: get_request
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Request'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/stop:
    post:
      tags:
      - placements
      summary: Stop Placement
      description: 'End it now: `completed` with the best plan so far, or `cancelled` if there is none.'
      operationId: stop_placement
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: result
        in: query
        required: false
        schema:
          type: boolean
          description: With `false`, `result` is null, which keeps the reply small.
          default: true
          title: Result
        description: With `false`, `result` is null, which keeps the reply small.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Placement'
        '202':
          description: Its large plan is still being stored.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Placement'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/instances:
    get:
      tags:
      - placements
      summary: Get Instances
      description: The VNF instances of the result, or of the best plan so far.
      operationId: get_instances
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: demand
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what this demand uses.
          title: Demand
        description: Only what this demand uses.
      - name: node
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what is on or passes it.
          title: Node
        description: Only what is on or passes it.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Instance'
                title: Response Get Instances
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/routes:
    get:
      tags:
      - placements
      summary: Get Routes
      description: The routes, with their latency breakdowns.
      operationId: get_routes
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: demand
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what this demand uses.
          title: Demand
        description: Only what this demand uses.
      - name: node
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what is on or passes it.
          title: Node
        description: Only what is on or passes it.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Route'
                title: Response Get Routes
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/backups:
    get:
      tags:
      - placements
      summary: Get Backups
      description: The backups of the demands that have one.
      operationId: get_backups
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: demand
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what this demand uses.
          title: Demand
        description: Only what this demand uses.
      - name: node
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what is on or passes it.
          title: Node
        description: Only what is on or passes it.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Route'
                title: Response Get Backups
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/instances.csv:
    get:
      tags:
      - placements
      summary: Download Instances
      description: The instances as CSV.
      operationId: download_instances
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: demand
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what this demand uses.
          title: Demand
        description: Only what this demand uses.
      - name: node
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what is on or passes it.
          title: Node
        description: Only what is on or passes it.
      responses:
        '200':
          description: Successful Response
          content:
            text/csv:
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/routes.csv:
    get:
      tags:
      - placements
      summary: Download Routes
      description: The routes as CSV.
      operationId: download_routes
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: demand
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what this demand uses.
          title: Demand
        description: Only what this demand uses.
      - name: node
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what is on or passes it.
          title: Node
        description: Only what is on or passes it.
      responses:
        '200':
          description: Successful Response
          content:
            text/csv:
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/backups.csv:
    get:
      tags:
      - placements
      summary: Download Backups
      description: The backups as CSV.
      operationId: download_backups
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: demand
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what this demand uses.
          title: Demand
        description: Only what this demand uses.
      - name: node
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Only what is on or passes it.
          title: Node
        description: Only what is on or passes it.
      responses:
        '200':
          description: Successful Response
          content:
            text/csv:
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/failures:
    get:
      tags:
      - placements
      summary: List Failures
      description: The single failures that touch the plan, with the demands that are lost and that switch.
      operationId: list_failures
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      - name: kind
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - link
            - node
            - risk
            - instance
            type: string
          - type: 'null'
          title: Kind
      - name: subject
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: An id, or the name of a risk.
          title: Subject
        description: An id, or the name of a risk.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,9}_[0-9a-f]{16}$
          - type: 'null'
          description: From the `Link` header.
          title: Cursor
        description: From the `Link` header.
      responses:
        '200':
          description: The worst first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Failure'
                title: Response List Failures
          headers:
            Link:
              description: '`rel="next"`, if any.'
              required: false
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /networks/{name}:
    put:
      tags:
      - networks
      summary: Put Network
      description: Say which placement is deployed. A name that exists needs `If-Match`.
      operationId: put_network
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          description: Up to 128 printable characters, with no slash.
          title: Name
        description: Up to 128 printable characters, with no slash.
      - name: If-Match
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: 'The network''s ETag: 412 if it has moved since.'
          title: If-Match
        description: 'The network''s ETag: 412 if it has moved since.'
      responses:
        '200':
          description: Moved.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Network'
          headers:
            ETag:
              description: For `If-Match`.
              required: true
              schema:
                type: string
        '201':
          description: Made.
          headers:
            ETag:
              description: For `If-Match`.
              required: true
              schema:
                type: string
            Location:
              description: Its URL.
              required: true
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Network'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stopped arriving.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The network has moved since the `ETag` in `If-Match`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed, and not with gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '428':
          description: The network exists, so `If-Match` is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Deployment'
            example:
              placement_id: the id of a placement
          application/yaml:
            schema:
              $ref: '#/components/schemas/Deployment'
            example: 'placement_id: the id of a placement

              '
      security:
      - bearer: []
      - basic: []
      - {}
    get:
      tags:
      - networks
      summary: Get Network
      description: The placement that is deployed, with the `ETag` that the next move needs.
      operationId: get_network
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          description: Up to 128 printable characters, with no slash.
          title: Name
        description: Up to 128 printable characters, with no slash.
      - name: If-None-Match
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: 'An earlier ETag: 304 if nothing changed.'
          title: If-None-Match
        description: 'An earlier ETag: 304 if nothing changed.'
      responses:
        '200':
          description: As it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Network'
          headers:
            ETag:
              description: For `If-Match`.
              required: true
              schema:
                type: string
        '304':
          description: It has not moved.
          headers:
            ETag:
              description: For `If-Match`.
              required: true
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
    delete:
      tags:
      - networks
      summary: Delete Network
      description: Remove the name and its history. Its placements stay.
      operationId: delete_network
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          description: Up to 128 printable characters, with no slash.
          title: Name
        description: Up to 128 printable characters, with no slash.
      - name: If-Match
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: 'The network''s ETag: 412 if it has moved since.'
          title: If-Match
        description: 'The network''s ETag: 412 if it has moved since.'
      responses:
        '204':
          description: Successful Response
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The network has moved since the `ETag` in `If-Match`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /networks:
    get:
      tags:
      - networks
      summary: List Networks
      description: A page at a time.
      operationId: list_networks
      parameters:
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,17}_[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$
          - type: 'null'
          description: From the `Link` header.
          title: Cursor
        description: From the `Link` header.
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Network'
                title: Response List Networks
          headers:
            Link:
              description: '`rel="next"`, if any.'
              required: false
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /networks/{name}/history:
    get:
      tags:
      - networks
      summary: List Moves
      description: Each move, a page at a time.
      operationId: list_moves
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          description: Up to 128 printable characters, with no slash.
          title: Name
        description: Up to 128 printable characters, with no slash.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,17}_[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$
          - type: 'null'
          description: From the `Link` header.
          title: Cursor
        description: From the `Link` header.
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Move'
                title: Response List Moves
          headers:
            Link:
              description: '`rel="next"`, if any.'
              required: false
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /networks/{name}/revisions:
    post:
      tags:
      - networks
      summary: Revise Network
      description: Queue a revision of the deployed placement. It is a what-if until it is deployed itself.
      operationId: revise_network
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          description: Up to 128 printable characters, with no slash.
          title: Name
        description: Up to 128 printable characters, with no slash.
      - name: exclusive
        in: query
        required: false
        schema:
          type: boolean
          description: Refuse it if another revision is unfinished or has a plan.
          default: false
          title: Exclusive
        description: Refuse it if another revision is unfinished or has a plan.
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Send the same key and body again to get the same answer, not a new job.
          title: Idempotency-Key
        description: Send the same key and body again to get the same answer, not a new job.
      - name: If-Match
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: 'The network''s ETag: 412 if it has moved since.'
          title: If-Match
        description: 'The network''s ETag: 412 if it has moved since.'
      responses:
        '202':
          description: Accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Placement'
          headers:
            Location:
              description: Its URL.
              required: true
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stopped arriving.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The network has moved since the `ETag` in `If-Match`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed, and not with gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: You have too many placements queued; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Revision'
            example:
              put:
                demands:
                - id: d2
                  source: office
                  target: cloud
                  bandwidth_mbps: 100
                  chain:
                  - firewall
          application/yaml:
            schema:
              $ref: '#/components/schemas/Revision'
            example: "put:\n  demands:\n  - id: d2\n    source: office\n    target: cloud\n    bandwidth_mbps:\
              \ 100\n    chain:\n    - firewall\n"
      security:
      - bearer: []
      - basic: []
      - {}
  /topologies:
    post:
      tags:
      - topologies
      summary: Create Topology
      description: Takes a topology in JSON or YAML, or one file of a format that `vnfpr import` reads.
      operationId: create_topology
      parameters:
      - name: default_capacity
        in: query
        required: false
        schema:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            exclusiveMinimum: 0
          - type: 'null'
          description: Mbit/s, for links that state none.
          title: Default Capacity
        description: Mbit/s, for links that state none.
      - name: default_latency
        in: query
        required: false
        schema:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 0
          - type: 'null'
          description: ms, where coordinates give none either.
          title: Default Latency
        description: ms, where coordinates give none either.
      - name: host_resources
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: For nodes that state none, as in `cpu=16,ram=64`.
          title: Host Resources
        description: For nodes that state none, as in `cpu=16,ram=64`.
      - name: module_capacity
        in: query
        required: false
        schema:
          type: boolean
          description: 'SNDlib: take a link''s capacity from its modules.'
          default: false
          title: Module Capacity
        description: 'SNDlib: take a link''s capacity from its modules.'
      - name: encoding
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Of the file, if it is not Unicode.
          title: Encoding
        description: Of the file, if it is not Unicode.
      - name: decimal
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          description: In tables, where in doubt.
          title: Decimal
        description: In tables, where in doubt.
      - name: column
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
          maxItems: 100
          description: Reads a column or attribute as a field, as in `Size=capacity_gbps`.
          default: []
          title: Column
        description: Reads a column or attribute as a field, as in `Size=capacity_gbps`.
      - name: sheet
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
          maxItems: 100
          description: The sheets of a workbook to read.
          default: []
          title: Sheet
        description: The sheets of a workbook to read.
      - name: network
        in: query
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: Its id, in a file that holds several.
          title: Network
        description: Its id, in a file that holds several.
      - name: link_direction
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - one-way
            - two-way
            type: string
          - type: 'null'
          description: What each row or edge is, whatever the file suggests.
          title: Link Direction
        description: What each row or edge is, whatever the file suggests.
      responses:
        '201':
          description: Stored.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CreatedTopology'
          headers:
            Location:
              description: Its URL.
              required: true
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stopped arriving.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed, and not with gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Topology'
            example:
              nodes:
              - id: office
              - id: north
                resources:
                  cpu: 4
                  ram: 64
              - id: cloud
              links:
              - source: office
                target: north
                capacity_mbps: 1000
                latency_ms: 1
              - source: north
                target: cloud
                capacity_mbps: 500
                latency_ms: 3
          application/yaml:
            schema:
              $ref: '#/components/schemas/Topology'
            example: "nodes:\n- id: office\n- id: north\n  resources:\n    cpu: 4\n    ram: 64\n- id:\
              \ cloud\nlinks:\n- source: office\n  target: north\n  capacity_mbps: 1000\n  latency_ms:\
              \ 1\n- source: north\n  target: cloud\n  capacity_mbps: 500\n  latency_ms: 3\n"
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - bearer: []
      - basic: []
      - {}
    get:
      tags:
      - topologies
      summary: List Topologies
      description: Summaries, a page at a time.
      operationId: list_topologies
      parameters:
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,17}_[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$
          - type: 'null'
          description: From the `Link` header.
          title: Cursor
        description: From the `Link` header.
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TopologySummary'
                title: Response List Topologies
          headers:
            Link:
              description: '`rel="next"`, if any.'
              required: false
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /topologies/{topology_id}:
    get:
      tags:
      - topologies
      summary: Get Topology
      description: Its nodes and links.
      operationId: get_topology
      parameters:
      - name: topology_id
        in: path
        required: true
        schema:
          type: string
          title: Topology Id
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTopology'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
    delete:
      tags:
      - topologies
      summary: Delete Topology
      description: Placements that used it keep their own copy.
      operationId: delete_topology
      parameters:
      - name: topology_id
        in: path
        required: true
        schema:
          type: string
          title: Topology Id
      responses:
        '204':
          description: Successful Response
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /evaluations:
    post:
      tags:
      - evaluations
      summary: Evaluate Plan
      description: A plan's loads, latencies, metrics and violations. Nothing is stored.
      operationId: evaluate_plan
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Evaluation'
            example:
              request:
                name: two sites
                topology:
                  nodes:
                  - id: office
                  - id: north
                    resources:
                      cpu: 4
                      ram: 64
                  - id: cloud
                  links:
                  - source: office
                    target: north
                    capacity_mbps: 1000
                    latency_ms: 1
                  - source: north
                    target: cloud
                    capacity_mbps: 500
                    latency_ms: 3
                vnfs:
                - id: firewall
                  resources:
                    cpu: 1
                    ram: 16
                  rate_factor: 0.9
                  latency:
                    model: fastpath
                    latency_ms: 1
                    max_load_mbps: 500
                demands:
                - id: d1
                  source: office
                  target: cloud
                  bandwidth_mbps: 100
                  chain:
                  - firewall
                  max_latency_ms: 15
                solver:
                  time_limit_s: 5
              plan:
                instances:
                - id: fw-1
                  vnf: firewall
                  node: north
                routes:
                - demand: d1
                  path:
                  - office
                  - north
                  - cloud
                  functions:
                  - step: 0
                    instance: fw-1
                    hop: 1
          application/yaml:
            schema:
              $ref: '#/components/schemas/Evaluation'
            example: "request:\n  name: two sites\n  topology:\n    nodes:\n    - id: office\n    - id:\
              \ north\n      resources:\n        cpu: 4\n        ram: 64\n    - id: cloud\n    links:\n\
              \    - source: office\n      target: north\n      capacity_mbps: 1000\n      latency_ms:\
              \ 1\n    - source: north\n      target: cloud\n      capacity_mbps: 500\n      latency_ms:\
              \ 3\n  vnfs:\n  - id: firewall\n    resources:\n      cpu: 1\n      ram: 16\n    rate_factor:\
              \ 0.9\n    latency:\n      model: fastpath\n      latency_ms: 1\n      max_load_mbps: 500\n\
              \  demands:\n  - id: d1\n    source: office\n    target: cloud\n    bandwidth_mbps: 100\n\
              \    chain:\n    - firewall\n    max_latency_ms: 15\n  solver:\n    time_limit_s: 5\nplan:\n\
              \  instances:\n  - id: fw-1\n    vnf: firewall\n    node: north\n  routes:\n  - demand:\
              \ d1\n    path:\n    - office\n    - north\n    - cloud\n    functions:\n    - step: 0\n\
              \      instance: fw-1\n      hop: 1\n"
        required: true
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvaluationReport'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stopped arriving.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed, and not with gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /tradeoffs:
    post:
      tags:
      - trade-offs
      summary: Create Tradeoff
      description: Takes a request with two objectives. Its time limit is for each solve.
      operationId: create_tradeoff
      parameters:
      - name: max_points
        in: query
        required: false
        schema:
          type: integer
          maximum: 100
          minimum: 2
          description: The most solves to spend on it.
          default: 12
          title: Max Points
        description: The most solves to spend on it.
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Send the same key and body again to get the same answer, not a new job.
          title: Idempotency-Key
        description: Send the same key and body again to get the same answer, not a new job.
      responses:
        '202':
          description: Accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tradeoff'
          headers:
            Location:
              description: Its URL.
              required: true
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stopped arriving.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed, and not with gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: You have too many placements queued; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Request'
            example:
              name: two sites
              topology:
                nodes:
                - id: office
                - id: north
                  resources:
                    cpu: 4
                    ram: 64
                - id: cloud
                links:
                - source: office
                  target: north
                  capacity_mbps: 1000
                  latency_ms: 1
                - source: north
                  target: cloud
                  capacity_mbps: 500
                  latency_ms: 3
              vnfs:
              - id: firewall
                resources:
                  cpu: 1
                  ram: 16
                rate_factor: 0.9
                latency:
                  model: fastpath
                  latency_ms: 1
                  max_load_mbps: 500
              demands:
              - id: d1
                source: office
                target: cloud
                bandwidth_mbps: 100
                chain:
                - firewall
                max_latency_ms: 15
              solver:
                time_limit_s: 5
          application/yaml:
            schema:
              $ref: '#/components/schemas/Request'
            example: "name: two sites\ntopology:\n  nodes:\n  - id: office\n  - id: north\n    resources:\n\
              \      cpu: 4\n      ram: 64\n  - id: cloud\n  links:\n  - source: office\n    target: north\n\
              \    capacity_mbps: 1000\n    latency_ms: 1\n  - source: north\n    target: cloud\n    capacity_mbps:\
              \ 500\n    latency_ms: 3\nvnfs:\n- id: firewall\n  resources:\n    cpu: 1\n    ram: 16\n\
              \  rate_factor: 0.9\n  latency:\n    model: fastpath\n    latency_ms: 1\n    max_load_mbps:\
              \ 500\ndemands:\n- id: d1\n  source: office\n  target: cloud\n  bandwidth_mbps: 100\n  chain:\n\
              \  - firewall\n  max_latency_ms: 15\nsolver:\n  time_limit_s: 5\n"
      security:
      - bearer: []
      - basic: []
      - {}
    get:
      tags:
      - trade-offs
      summary: List Tradeoffs
      description: Summaries, a page at a time.
      operationId: list_tradeoffs
      parameters:
      - name: state
        in: query
        required: false
        schema:
          anyOf:
          - $ref: '#/components/schemas/State'
          - type: 'null'
          title: State
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,17}_[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$
          - type: 'null'
          description: From the `Link` header.
          title: Cursor
        description: From the `Link` header.
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TradeoffSummary'
                title: Response List Tradeoffs
          headers:
            Link:
              description: '`rel="next"`, if any.'
              required: false
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /tradeoffs/{tradeoff_id}:
    get:
      tags:
      - trade-offs
      summary: Get Tradeoff
      description: The frontier so far. Each point's `id` is a placement's.
      operationId: get_tradeoff
      parameters:
      - name: tradeoff_id
        in: path
        required: true
        schema:
          type: string
          title: Tradeoff Id
      - name: wait
        in: query
        required: false
        schema:
          type: number
          maximum: 3600
          minimum: 0
          description: Hold the answer until it ends, or so many seconds.
          default: 0
          title: Wait
        description: Hold the answer until it ends, or so many seconds.
      - name: If-None-Match
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: 'An earlier ETag: 304 if nothing changed.'
          title: If-None-Match
        description: 'An earlier ETag: 304 if nothing changed.'
      responses:
        '200':
          description: As it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tradeoff'
          headers:
            ETag:
              description: For `If-None-Match`.
              required: true
              schema:
                type: string
            Retry-After:
              description: Seconds; sent while it is unfinished.
              required: false
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: For `If-None-Match`.
              required: true
              schema:
                type: string
            Retry-After:
              description: Seconds; sent while it is unfinished.
              required: false
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
    delete:
      tags:
      - trade-offs
      summary: Delete Tradeoff
      description: Stop it, and remove it with all its placements.
      operationId: delete_tradeoff
      parameters:
      - name: tradeoff_id
        in: path
        required: true
        schema:
          type: string
          title: Tradeoff Id
      responses:
        '204':
          description: Successful Response
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /tradeoffs/{tradeoff_id}/stop:
    post:
      tags:
      - trade-offs
      summary: Stop Tradeoff
      description: Stop its solves, plan no more, and keep the frontier so far.
      operationId: stop_tradeoff
      parameters:
      - name: tradeoff_id
        in: path
        required: true
        schema:
          type: string
          title: Tradeoff Id
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tradeoff'
        '202':
          description: Its large plans are still being stored.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tradeoff'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /:
    get:
      tags:
      - pages
      summary: Get Index
      description: Your networks, placements and trade-offs, a page at a time, and an example to submit.
      operationId: get_index
      parameters:
      - name: name
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: ^[^\x00]*$
          description: A part of the name.
          default: ''
          title: Name
        description: A part of the name.
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,17}_[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$
          - type: 'null'
          description: From the `Link` header.
          title: Cursor
        description: From the `Link` header.
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/report:
    get:
      tags:
      - pages
      summary: Get Placement Report
      description: One self-contained page, which refreshes while the solve runs.
      operationId: get_placement_report
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /placements/{placement_id}/report.xlsx:
    get:
      tags:
      - pages
      summary: Download Workbook
      description: The report's tables as a workbook, of the result or of the best plan so far.
      operationId: download_workbook
      parameters:
      - name: placement_id
        in: path
        required: true
        schema:
          type: string
          title: Placement Id
      responses:
        '200':
          description: Successful Response
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The placement's state does not allow this, or you have too many networks.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid; `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /tradeoffs/{tradeoff_id}/report:
    get:
      tags:
      - pages
      summary: Get Tradeoff Report
      description: The frontier, with a link to each point's report.
      operationId: get_tradeoff_report
      parameters:
      - name: tradeoff_id
        in: path
        required: true
        schema:
          type: string
          title: Tradeoff Id
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: You have nothing with this id or name.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is too large, or its documents take too much memory or time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
  /healthz:
    get:
      tags:
      - operation
      summary: Get Health
      description: The process answers. Nothing else is checked.
      operationId: get_health
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /servingz:
    get:
      tags:
      - operation
      summary: Get Serving
      description: 'For load balancers: 200 if requests can be accepted, which needs no Redis.'
      operationId: get_serving
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /readyz:
    get:
      tags:
      - operation
      summary: Get Readiness
      description: 200 if the database takes writes and is up to date, and Redis, if it is used, answers.
      operationId: get_readiness
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Readiness'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /metrics:
    get:
      tags:
      - operation
      summary: Get Metrics
      description: Queue depth and age, outcomes, solve times and live workers, for Prometheus.
      operationId: get_metrics
      responses:
        '200':
          description: Successful Response
          content:
            text/plain:
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The `Host` is not allowed, or a page of another site asked for a change.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service cannot do this now; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - bearer: []
      - basic: []
      - {}
components:
  schemas:
    Action:
      properties:
        action:
          type: string
          enum:
          - start
          - reroute
          - stop
          title: Action
        instance:
          anyOf:
          - type: string
          - type: 'null'
          title: Instance
        vnf:
          anyOf:
          - type: string
          - type: 'null'
          title: Vnf
        node:
          anyOf:
          - type: string
          - type: 'null'
          title: Node
        flavor:
          anyOf:
          - type: string
          - type: 'null'
          title: Flavor
        demand:
          anyOf:
          - type: string
          - type: 'null'
          title: Demand
          description: It takes its routes and backup in this result; with none, it is withdrawn.
        backup_only:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Backup Only
          description: True if only the backup changes, so that no traffic moves.
        withdrawn:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Withdrawn
          description: True if the demand is left with no route.
        disruption:
          anyOf:
          - type: string
          - type: 'null'
          title: Disruption
          description: What it interrupts or overloads, if that was not avoided.
      additionalProperties: false
      type: object
      required:
      - action
      title: Action
      description: One step from the running plan to the new one.
    Affinity:
      properties:
        type:
          type: string
          const: affinity
          title: Type
        vnfs:
          items:
            anyOf:
            - type: string
            - type: integer
          type: array
          minItems: 2
          title: Vnfs
        scope:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          title: Scope
      additionalProperties: false
      type: object
      required:
      - type
      - vnfs
      title: Affinity
      description: Wherever one of the types runs, all do.
    AntiAffinity:
      properties:
        type:
          type: string
          const: anti_affinity
          title: Type
        vnfs:
          items:
            anyOf:
            - type: string
            - type: integer
          type: array
          minItems: 2
          title: Vnfs
        scope:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          title: Scope
      additionalProperties: false
      type: object
      required:
      - type
      - vnfs
      title: AntiAffinity
      description: No two of the types run in the same place.
    Avoid:
      properties:
        nodes:
          items:
            anyOf:
            - type: string
            - type: integer
          type: array
          title: Nodes
        links:
          items:
            anyOf:
            - type: string
            - type: integer
          type: array
          title: Links
        risks:
          items:
            anyOf:
            - type: string
            - type: integer
          type: array
          title: Risks
      additionalProperties: false
      type: object
      title: Avoid
      description: What a demand's routes and backup do not touch. Its fixed ends and their risks are
        exempt.
    CostBreakdown:
      properties:
        deployment:
          type: number
          title: Deployment
        nodes:
          type: number
          title: Nodes
        links:
          type: number
          title: Links
        latency_penalties:
          type: number
          title: Latency Penalties
      additionalProperties: false
      type: object
      required:
      - deployment
      - nodes
      - links
      - latency_penalties
      title: CostBreakdown
    CreatedTopology:
      properties:
        id:
          type: string
          title: Id
        created_at:
          type: string
          format: date-time
          title: Created At
        node_count:
          type: integer
          title: Node Count
        link_count:
          type: integer
          title: Link Count
        warnings:
          items:
            type: string
          type: array
          title: Warnings
          description: What the import filled in or left out.
      type: object
      required:
      - id
      - created_at
      - node_count
      - link_count
      - warnings
      title: CreatedTopology
    Degraded:
      properties:
        demand:
          anyOf:
          - type: string
          - type: integer
          title: Demand
        lacks:
          type: string
          enum:
          - route
          - backup
          - availability
          title: Lacks
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: A stable code. Not read from input.
        detail:
          anyOf:
          - type: string
          - type: 'null'
          title: Detail
          description: Computed; not read from input.
      additionalProperties: false
      type: object
      required:
      - demand
      - lacks
      title: Degraded
      description: A demand that goes without something that it asks for, because of a failure or a drain.
    Demand:
      properties:
        id:
          anyOf:
          - type: string
          - type: integer
          title: Id
        source:
          anyOf:
          - type: string
          - type: integer
          - items:
              anyOf:
              - type: string
              - type: integer
            type: array
          - $ref: '#/components/schemas/LabelSelector'
          - type: 'null'
          title: Source
          description: 'A node, or any of several. If absent: where the first VNF runs.'
        target:
          anyOf:
          - type: string
          - type: integer
          - items:
              anyOf:
              - type: string
              - type: integer
            type: array
          - $ref: '#/components/schemas/LabelSelector'
          - type: 'null'
          title: Target
          description: 'A node, or any of several. If absent: where the last VNF runs.'
        bandwidth_mbps:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Bandwidth Mbps
        chain:
          items:
            anyOf:
            - type: string
            - type: integer
          type: array
          title: Chain
          description: VNF ids, in order.
        order:
          anyOf:
          - items:
              prefixItems:
              - anyOf:
                - type: string
                - type: integer
              - anyOf:
                - type: string
                - type: integer
              type: array
              maxItems: 2
              minItems: 2
            type: array
          - type: 'null'
          title: Order
          description: '[before, after] pairs that replace the chain''s order.'
        max_latency_ms:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 0.0
          - type: 'null'
          title: Max Latency Ms
          description: Links plus VNFs.
        latency_penalty_per_ms:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 0.0
          - type: 'null'
          title: Latency Penalty Per Ms
          description: Makes the bound soft, and prices the excess into `cost`.
        balance_instances:
          type: boolean
          title: Balance Instances
          description: A step may be shared among instances on one node.
          default: false
        max_paths:
          type: integer
          maximum: 16.0
          minimum: 1.0
          title: Max Paths
          default: 1
        optional:
          type: boolean
          title: Optional
          description: May be left unserved.
          default: false
        priority:
          type: number
          maximum: 1000000000000.0
          exclusiveMinimum: 0.0
          title: Priority
          description: What leaving it unserved counts.
          default: 1
        max_jitter_ms:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 0.0
          - type: 'null'
          title: Max Jitter Ms
          description: Of a route's links, added up.
        max_hops:
          anyOf:
          - type: integer
            maximum: 1000000.0
            minimum: 0.0
          - type: 'null'
          title: Max Hops
          description: The links that a route may cross.
        protect:
          anyOf:
          - type: string
            enum:
            - link
            - node
          - type: 'null'
          title: Protect
          description: It gets a backup that shares no link, or no node either.
        min_availability:
          anyOf:
          - type: number
            maximum: 1.0
            minimum: 0.0
          - type: 'null'
          title: Min Availability
          description: A hard bound, for which it may get a backup.
        return_mbps:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Return Mbps
          description: Replies, as they reach the source. They pass the same links and instances.
          default: 0
        profile:
          anyOf:
          - items:
              type: number
              maximum: 1.0
              minimum: 0.0
            type: array
            maxItems: 96
          - type: 'null'
          title: Profile
          description: For each of the `periods`, the part of its rates that flows.
        within:
          anyOf:
          - items:
              anyOf:
              - type: string
              - type: integer
            type: array
          - $ref: '#/components/schemas/LabelSelector'
          - type: 'null'
          title: Within
          description: The only nodes that it may visit, beside its fixed ends.
        avoid:
          anyOf:
          - $ref: '#/components/schemas/Avoid'
          - type: 'null'
        labels:
          anyOf:
          - additionalProperties:
              anyOf:
              - type: string
              - type: integer
            type: object
            maxProperties: 64
          - type: 'null'
          title: Labels
          description: For the `scope` of an isolation rule.
      additionalProperties: false
      type: object
      required:
      - id
      - bandwidth_mbps
      title: Demand
    Deployment:
      additionalProperties: false
      properties:
        placement_id:
          anyOf:
          - type: string
          - type: integer
          description: A placement that has ended with a plan.
          title: Placement Id
      required:
      - placement_id
      title: Deployment
      type: object
    Evaluation:
      additionalProperties: false
      properties:
        request:
          $ref: '#/components/schemas/Request'
        plan:
          $ref: '#/components/schemas/Plan'
      required:
      - request
      - plan
      title: Evaluation
      type: object
    EvaluationReport:
      properties:
        metrics:
          additionalProperties:
            type: number
          type: object
          title: Metrics
        instances:
          items:
            $ref: '#/components/schemas/Instance'
          type: array
          title: Instances
        routes:
          items:
            $ref: '#/components/schemas/Route'
          type: array
          title: Routes
        backups:
          items:
            $ref: '#/components/schemas/Route'
          type: array
          title: Backups
        degraded:
          items:
            $ref: '#/components/schemas/Degraded'
          type: array
          title: Degraded
        links:
          items:
            $ref: '#/components/schemas/LinkLoad'
          type: array
          title: Links
        nodes:
          items:
            $ref: '#/components/schemas/NodeUse'
          type: array
          title: Nodes
        cost_breakdown:
          anyOf:
          - $ref: '#/components/schemas/CostBreakdown'
          - type: 'null'
        headroom:
          anyOf:
          - $ref: '#/components/schemas/Headroom'
          - type: 'null'
        violations:
          items:
            $ref: '#/components/schemas/Finding'
          type: array
          title: Violations
        warnings:
          items:
            type: string
          type: array
          title: Warnings
        valid:
          type: boolean
          title: Valid
      additionalProperties: false
      type: object
      required:
      - valid
      title: EvaluationReport
    Failure:
      properties:
        kind:
          type: string
          enum:
          - link
          - node
          - risk
          - instance
          title: Kind
        subject:
          type: string
          title: Subject
          description: The id of the link, node or instance, or the risk's name.
        lost:
          items:
            type: string
          type: array
          title: Lost
          description: The demands that lose traffic.
        switched:
          items:
            type: string
          type: array
          title: Switched
          description: The demands that go on over their backups.
        lost_mbps:
          type: number
          title: Lost Mbps
          description: At the sources, by the shares of the lost routes, in the worst period.
      additionalProperties: false
      type: object
      required:
      - kind
      - subject
      - lost
      - switched
      - lost_mbps
      title: Failure
      description: What one failure does to a plan.
    FastpathLatency:
      properties:
        model:
          type: string
          const: fastpath
          title: Model
        latency_ms:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Latency Ms
        max_load_mbps:
          type: number
          maximum: 1000000000000.0
          exclusiveMinimum: 0.0
          title: Max Load Mbps
      additionalProperties: false
      type: object
      required:
      - model
      - latency_ms
      - max_load_mbps
      title: FastpathLatency
      description: Constant up to a load, and closed above it.
    Finding:
      properties:
        kind:
          type: string
          title: Kind
          description: A stable code.
        subject:
          type: string
          title: Subject
          description: The id of the demand, link, node, instance or rule.
        detail:
          type: string
          title: Detail
          description: A sentence with the figures.
      additionalProperties: false
      type: object
      required:
      - kind
      - subject
      - detail
      title: Finding
      description: A violation, a member of a conflict, or a bottleneck.
    Flavor:
      properties:
        id:
          anyOf:
          - type: string
          - type: integer
          title: Id
        resources:
          additionalProperties:
            type: number
            maximum: 1000000000000.0
            minimum: 0.0
          type: object
          title: Resources
        latency:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FastpathLatency'
            - $ref: '#/components/schemas/StandardLatency'
            discriminator:
              propertyName: model
              mapping:
                fastpath: '#/components/schemas/FastpathLatency'
                standard: '#/components/schemas/StandardLatency'
          - type: 'null'
          title: Latency
        deployment_cost:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Deployment Cost
          default: 0
      additionalProperties: false
      type: object
      required:
      - id
      title: Flavor
    Function:
      properties:
        step:
          type: integer
          maximum: 1000000.0
          minimum: 0.0
          title: Step
          description: Index into the demand's `chain`.
        vnf:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          title: Vnf
        instance:
          anyOf:
          - type: string
          - type: integer
          title: Instance
        hop:
          type: integer
          maximum: 1000000.0
          minimum: 0.0
          title: Hop
          description: Index into the route's `path`.
        share:
          type: number
          maximum: 1.0
          exclusiveMinimum: 0.0
          title: Share
          default: 1
        latency_ms:
          anyOf:
          - type: number
          - type: 'null'
          title: Latency Ms
          description: Computed; not read from input.
      additionalProperties: false
      type: object
      required:
      - step
      - instance
      - hop
      title: Function
      description: A route's passage through one instance.
    Headroom:
      properties:
        factor:
          type: number
          title: Factor
          description: On top of `traffic_factor`. It may be below 1.
        kind:
          type: string
          title: Kind
          description: Of the violation that comes first.
        subject:
          type: string
          title: Subject
          description: The id of the link, instance, node or demand.
      additionalProperties: false
      type: object
      required:
      - factor
      - kind
      - subject
      title: Headroom
      description: How far all rates can grow before the plan breaks a capacity or a latency bound.
    Health:
      properties:
        status:
          type: string
          title: Status
      type: object
      required:
      - status
      title: Health
    InputError:
      properties:
        pointer:
          description: A JSON pointer into the body; empty for the whole of it.
          title: Pointer
          type: string
        detail:
          title: Detail
          type: string
        parameter:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: The query parameter or header.
          title: Parameter
      required:
      - pointer
      - detail
      title: InputError
      type: object
    Instance:
      properties:
        id:
          anyOf:
          - type: string
          - type: integer
          title: Id
        vnf:
          anyOf:
          - type: string
          - type: integer
          title: Vnf
        node:
          anyOf:
          - type: string
          - type: integer
          title: Node
        flavor:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          title: Flavor
        load_mbps:
          anyOf:
          - type: number
          - type: 'null'
          title: Load Mbps
          description: Computed; not read from input.
        latency_ms:
          anyOf:
          - type: number
          - type: 'null'
          title: Latency Ms
          description: Computed; not read from input.
        locked:
          type: boolean
          title: Locked
          description: 'In `current`: it must keep running.'
          default: false
        peak:
          anyOf:
          - $ref: '#/components/schemas/Peak'
          - type: 'null'
          description: Computed; not read from input.
      additionalProperties: false
      type: object
      required:
      - id
      - vnf
      - node
      title: Instance
    Isolation:
      properties:
        type:
          type: string
          const: isolation
          title: Type
        demands:
          anyOf:
          - items:
              anyOf:
              - type: string
              - type: integer
            type: array
            minItems: 2
          - type: 'null'
          title: Demands
        scope:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          title: Scope
          description: A label of demands, in their place.
      additionalProperties: false
      type: object
      required:
      - type
      title: Isolation
      description: No instance serves two of the `demands`, or else two values of the demands' label `scope`.
    JobError:
      properties:
        code:
          type: string
          title: Code
          description: A stable code.
        detail:
          type: string
          title: Detail
      type: object
      required:
      - code
      - detail
      title: JobError
    LabelSelector:
      properties:
        labels:
          additionalProperties:
            anyOf:
            - type: string
            - type: integer
          type: object
          minProperties: 1
          title: Labels
      additionalProperties: false
      type: object
      required:
      - labels
      title: LabelSelector
      description: The nodes that carry all of these labels.
    Link:
      properties:
        source:
          anyOf:
          - type: string
          - type: integer
          title: Source
        target:
          anyOf:
          - type: string
          - type: integer
          title: Target
        capacity_mbps:
          type: number
          maximum: 1000000000000.0
          minimum: 1.0e-06
          title: Capacity Mbps
        latency_ms:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Latency Ms
          default: 0
        directed:
          type: boolean
          title: Directed
          description: If false, each way has the full capacity.
          default: false
        reserved_mbps:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Reserved Mbps
          description: Other traffic, in each direction.
          default: 0
        cost_per_mbps:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Cost Per Mbps
          default: 0
        id:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          title: Id
          description: By default `source~target`, then `source~target#2`.
        jitter_ms:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Jitter Ms
          default: 0
        cost_per_route:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Cost Per Route
          description: Paid for each crossing, times the route's share.
          default: 0
        availability:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Availability
          description: The probability that it is up.
          default: 1
        risks:
          items:
            anyOf:
            - type: string
            - type: integer
          type: array
          title: Risks
          description: What takes it down with others.
        reverse:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          title: Reverse
          description: 'For a one-way link: the id of its opposite, in the same cable.'
        state:
          type: string
          enum:
          - up
          - drained
          - down
          title: State
          description: If drained, its traffic is moved off it.
          default: up
      additionalProperties: false
      type: object
      required:
      - source
      - target
      - capacity_mbps
      title: Link
    LinkLoad:
      properties:
        link:
          type: string
          title: Link
        source:
          type: string
          title: Source
        target:
          type: string
          title: Target
        load_mbps:
          type: number
          title: Load Mbps
          description: The plan's own traffic.
        utilization:
          type: number
          title: Utilization
          description: That and `reserved_mbps`, over the capacity.
        peak:
          anyOf:
          - $ref: '#/components/schemas/Peak'
          - type: 'null'
      additionalProperties: false
      type: object
      required:
      - link
      - source
      - target
      - load_mbps
      - utilization
      title: LinkLoad
      description: One direction of a link.
    Move:
      properties:
        number:
          type: integer
          title: Number
          description: 1 for the move that made the network.
        placement_id:
          type: string
          title: Placement Id
          description: What was deployed, even if it is deleted by now.
        previous_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Previous Id
          description: What it replaced.
        updated_at:
          type: string
          format: date-time
          title: Updated At
      additionalProperties: false
      type: object
      required:
      - number
      - placement_id
      - previous_id
      - updated_at
      title: Move
    Network:
      properties:
        name:
          type: string
          title: Name
        placement_id:
          type: string
          title: Placement Id
          description: The placement that is deployed.
        updated_at:
          type: string
          format: date-time
          title: Updated At
        etag:
          type: string
          title: Etag
          description: As in the `ETag` header. Each move changes it.
      additionalProperties: false
      type: object
      required:
      - name
      - placement_id
      - updated_at
      - etag
      title: Network
    NeverOn:
      properties:
        type:
          type: string
          const: never_on
          title: Type
        vnf:
          anyOf:
          - type: string
          - type: integer
          title: Vnf
        nodes:
          anyOf:
          - items:
              anyOf:
              - type: string
              - type: integer
            type: array
          - $ref: '#/components/schemas/LabelSelector'
          title: Nodes
      additionalProperties: false
      type: object
      required:
      - type
      - vnf
      - nodes
      title: NeverOn
      description: The type runs on none of these nodes.
    Node:
      properties:
        id:
          anyOf:
          - type: string
          - type: integer
          title: Id
        resources:
          additionalProperties:
            type: number
            maximum: 1000000000000.0
            minimum: 0.0
          type: object
          title: Resources
          description: A node without any only routes.
        labels:
          additionalProperties:
            anyOf:
            - type: string
            - type: integer
          type: object
          title: Labels
        position:
          anyOf:
          - $ref: '#/components/schemas/Position'
          - type: 'null'
        cost:
          anyOf:
          - $ref: '#/components/schemas/NodeCost'
          - type: 'null'
        max_instances:
          additionalProperties:
            type: integer
            maximum: 1000000.0
            minimum: 0.0
          type: object
          title: Max Instances
          description: By VNF id.
        routing_load:
          additionalProperties:
            type: number
            maximum: 1000000000000.0
            minimum: 0.0
          type: object
          title: Routing Load
          description: Resources used per Mbit/s that enters or leaves.
        availability:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Availability
          description: The probability that it is up.
          default: 1
        risks:
          items:
            anyOf:
            - type: string
            - type: integer
          type: array
          title: Risks
          description: What takes it down with others.
        state:
          type: string
          enum:
          - up
          - drained
          - down
          title: State
          description: If drained, it forwards but hosts nothing.
          default: up
      additionalProperties: false
      type: object
      required:
      - id
      title: Node
    NodeCost:
      properties:
        active:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Active
          description: Paid once if the node hosts any instance.
          default: 0
        per_unit:
          additionalProperties:
            type: number
            maximum: 1000000000000.0
            minimum: 0.0
          type: object
          title: Per Unit
          description: Price of each unit of a resource in use.
        per_instance:
          additionalProperties:
            type: number
            maximum: 1000000000000.0
            minimum: 0.0
          type: object
          title: Per Instance
          description: 'By VNF id: paid for each instance here, kept or new.'
      additionalProperties: false
      type: object
      title: NodeCost
    NodeUse:
      properties:
        node:
          type: string
          title: Node
        used:
          additionalProperties:
            type: number
          type: object
          title: Used
      additionalProperties: false
      type: object
      required:
      - node
      - used
      title: NodeUse
    Objective:
      properties:
        minimize:
          items:
            type: string
            enum:
            - max_link_utilization
            - cpu
            - instances
            - cost
            - latency
            - hops
            - changes
          type: array
          minItems: 1
          title: Minimize
          description: By priority.
          default:
          - max_link_utilization
          - cpu
        slack:
          additionalProperties:
            type: number
            maximum: 1000000000000.0
            minimum: 0.0
          propertyNames:
            enum:
            - max_link_utilization
            - cpu
            - instances
            - cost
            - latency
            - hops
            - changes
          type: object
          title: Slack
          description: How much later objectives may add to an earlier one.
        limits:
          additionalProperties:
            type: number
            maximum: 1000000000000.0
            minimum: 0.0
          propertyNames:
            enum:
            - max_link_utilization
            - cpu
            - instances
            - cost
            - latency
            - hops
            - changes
          type: object
          title: Limits
          description: Hard maxima.
        tie_break:
          anyOf:
          - items:
              type: string
              enum:
              - max_link_utilization
              - cpu
              - instances
              - cost
              - latency
              - hops
              - changes
            type: array
          - type: 'null'
          title: Tie Break
          description: Lowered in this order among plans that are no worse in `minimize`, and not proved.
            By default `changes`, if the request has `current` and does not minimize them.
      additionalProperties: false
      type: object
      title: Objective
    ObjectiveResult:
      properties:
        name:
          type: string
          title: Name
        value:
          type: number
          title: Value
        bound:
          type: number
          title: Bound
          description: Proved, given the caps that earlier objectives set.
        gap:
          type: number
          title: Gap
          description: (value - bound) / value.
        optimal:
          type: boolean
          title: Optimal
        best:
          anyOf:
          - type: number
          - type: 'null'
          title: Best
          description: The value before slack was spent; `gap` then refers to it.
      additionalProperties: false
      type: object
      required:
      - name
      - value
      - bound
      - gap
      - optimal
      title: ObjectiveResult
    OneRateChangePerNode:
      properties:
        type:
          type: string
          const: one_rate_change_per_node
          title: Type
      additionalProperties: false
      type: object
      required:
      - type
      title: OneRateChangePerNode
      description: A demand passes at most one VNF with a `rate_factor` other than 1 on each node.
    OnlyOn:
      properties:
        type:
          type: string
          const: only_on
          title: Type
        vnf:
          anyOf:
          - type: string
          - type: integer
          title: Vnf
        nodes:
          anyOf:
          - items:
              anyOf:
              - type: string
              - type: integer
            type: array
          - $ref: '#/components/schemas/LabelSelector'
          title: Nodes
      additionalProperties: false
      type: object
      required:
      - type
      - vnf
      - nodes
      title: OnlyOn
      description: The type runs nowhere but on these nodes.
    Patches:
      additionalProperties: false
      description: Each entry names an `id` that exists, and is merged into it. `null` restores a default.
      properties:
        nodes:
          items:
            additionalProperties: true
            type: object
          title: Nodes
          type: array
        links:
          items:
            additionalProperties: true
            type: object
          title: Links
          type: array
        vnfs:
          items:
            additionalProperties: true
            type: object
          title: Vnfs
          type: array
        demands:
          items:
            additionalProperties: true
            type: object
          title: Demands
          type: array
      title: Patches
      type: object
    Peak:
      properties:
        period:
          anyOf:
          - type: string
          - type: 'null'
          title: Period
          description: Absent if the request has no `periods`.
        failure_kind:
          anyOf:
          - type: string
            enum:
            - link
            - node
            - risk
            - instance
          - type: 'null'
          title: Failure Kind
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Absent if no failure raises the load.
      additionalProperties: false
      type: object
      title: Peak
      description: The scenario in which a load is highest.
    Placement:
      properties:
        id:
          type: string
          title: Id
        created_at:
          type: string
          format: date-time
          title: Created At
        name:
          anyOf:
          - type: string
          - type: 'null'
          title: Name
        state:
          $ref: '#/components/schemas/State'
        finished_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished At
        error:
          anyOf:
          - $ref: '#/components/schemas/JobError'
          - type: 'null'
          description: Why it is `failed`.
        started_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started At
        attempts:
          type: integer
          title: Attempts
          description: How often a worker has started it.
        tradeoff_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Tradeoff Id
          description: The trade-off that it is a point of.
        parent_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Parent Id
          description: The placement that it revises, even if deleted.
        status:
          anyOf:
          - type: string
            enum:
            - optimal
            - feasible
            - infeasible
            - unknown
          - type: 'null'
          title: Status
          description: As in `result`.
        objectives:
          anyOf:
          - items:
              $ref: '#/components/schemas/ObjectiveResult'
            type: array
          - type: 'null'
          title: Objectives
          description: As in `result`.
        progress:
          anyOf:
          - $ref: '#/components/schemas/Progress'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/Result'
          - type: 'null'
          description: 'Until it ends: the best plan so far.'
      type: object
      required:
      - id
      - created_at
      - name
      - state
      - finished_at
      - error
      - started_at
      - attempts
      - tradeoff_id
      - parent_id
      - status
      - objectives
      - progress
      - result
      title: Placement
    PlacementSummary:
      properties:
        id:
          type: string
          title: Id
        created_at:
          type: string
          format: date-time
          title: Created At
        name:
          anyOf:
          - type: string
          - type: 'null'
          title: Name
        state:
          $ref: '#/components/schemas/State'
        finished_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished At
        error:
          anyOf:
          - $ref: '#/components/schemas/JobError'
          - type: 'null'
          description: Why it is `failed`.
        started_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started At
        attempts:
          type: integer
          title: Attempts
          description: How often a worker has started it.
        tradeoff_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Tradeoff Id
          description: The trade-off that it is a point of.
        parent_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Parent Id
          description: The placement that it revises, even if deleted.
        status:
          anyOf:
          - type: string
            enum:
            - optimal
            - feasible
            - infeasible
            - unknown
          - type: 'null'
          title: Status
          description: As in `result`.
        objectives:
          anyOf:
          - items:
              $ref: '#/components/schemas/ObjectiveResult'
            type: array
          - type: 'null'
          title: Objectives
          description: As in `result`.
      type: object
      required:
      - id
      - created_at
      - name
      - state
      - finished_at
      - error
      - started_at
      - attempts
      - tradeoff_id
      - parent_id
      - status
      - objectives
      title: PlacementSummary
    Plan:
      properties:
        instances:
          items:
            $ref: '#/components/schemas/Instance'
          type: array
          title: Instances
        routes:
          items:
            $ref: '#/components/schemas/Route'
          type: array
          title: Routes
        backups:
          items:
            $ref: '#/components/schemas/Route'
          type: array
          title: Backups
        degraded:
          items:
            $ref: '#/components/schemas/Degraded'
          type: array
          title: Degraded
          description: 'In `current`: these demands may go on without what they lack.'
      additionalProperties: false
      type: object
      title: Plan
      description: Instances, routes and backups. A whole result is accepted too, and its figures recomputed.
    Position:
      properties:
        lat:
          type: number
          maximum: 90.0
          minimum: -90.0
          title: Lat
        lon:
          type: number
          maximum: 180.0
          minimum: -180.0
          title: Lon
      additionalProperties: false
      type: object
      required:
      - lat
      - lon
      title: Position
    Problem:
      properties:
        status:
          title: Status
          type: integer
        title:
          title: Title
          type: string
        detail:
          title: Detail
          type: string
        code:
          description: 'Stable: branch on this.'
          title: Code
          type: string
        errors:
          anyOf:
          - items:
              $ref: '#/components/schemas/InputError'
            type: array
          - type: 'null'
          default: null
          description: 'With a 422: every fault.'
          title: Errors
      required:
      - status
      - title
      - detail
      - code
      title: Problem
      type: object
    Progress:
      properties:
        stage:
          type: string
          title: Stage
          description: The method's current phase.
        objective:
          type: string
          title: Objective
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
        bound:
          anyOf:
          - type: number
          - type: 'null'
          title: Bound
        gap:
          anyOf:
          - type: number
          - type: 'null'
          title: Gap
        elapsed_s:
          type: number
          title: Elapsed S
          default: 0
        stages:
          items:
            type: string
          type: array
          title: Stages
          description: The phases so far, in order.
        history:
          items:
            $ref: '#/components/schemas/ProgressPoint'
          type: array
          title: History
        subsolvers:
          items:
            $ref: '#/components/schemas/SubsolverProgress'
          type: array
          title: Subsolvers
          description: Each part of the solver that has run.
      additionalProperties: false
      type: object
      required:
      - stage
      - objective
      title: Progress
      description: Where a solve stands, and how it got there.
    ProgressPoint:
      properties:
        time_s:
          type: number
          title: Time S
        objective:
          type: string
          title: Objective
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
        bound:
          anyOf:
          - type: number
          - type: 'null'
          title: Bound
      additionalProperties: false
      type: object
      required:
      - time_s
      - objective
      title: ProgressPoint
    Puts:
      additionalProperties: false
      description: Each entry is added, or replaces the one with its id.
      properties:
        nodes:
          items:
            $ref: '#/components/schemas/Node'
          title: Nodes
          type: array
        links:
          description: One without an `id` has the id `source~target`.
          items:
            $ref: '#/components/schemas/Link'
          title: Links
          type: array
        vnfs:
          items:
            $ref: '#/components/schemas/Vnf'
          title: Vnfs
          type: array
        demands:
          items:
            $ref: '#/components/schemas/Demand'
          title: Demands
          type: array
      title: Puts
      type: object
    Readiness:
      properties:
        status:
          type: string
          title: Status
        checks:
          additionalProperties:
            type: string
          type: object
          title: Checks
        live_workers:
          type: integer
          title: Live Workers
      type: object
      required:
      - status
      - checks
      - live_workers
      title: Readiness
    Removals:
      additionalProperties: false
      description: Ids.
      properties:
        nodes:
          description: Each takes its links with it, and the demands that start or end only there.
          items:
            anyOf:
            - type: string
            - type: integer
          title: Nodes
          type: array
        links:
          items:
            anyOf:
            - type: string
            - type: integer
          title: Links
          type: array
        vnfs:
          items:
            anyOf:
            - type: string
            - type: integer
          title: Vnfs
          type: array
        demands:
          items:
            anyOf:
            - type: string
            - type: integer
          title: Demands
          type: array
      title: Removals
      type: object
    Request:
      properties:
        name:
          anyOf:
          - type: string
            maxLength: 1024
          - type: 'null'
          title: Name
        topology:
          anyOf:
          - $ref: '#/components/schemas/Topology'
          - type: 'null'
        topology_id:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          title: Topology Id
          description: A stored topology, in its place.
        vnfs:
          items:
            $ref: '#/components/schemas/Vnf'
          type: array
          title: Vnfs
        demands:
          items:
            $ref: '#/components/schemas/Demand'
          type: array
          title: Demands
        max_latency_ms:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 0.0
          - type: 'null'
          title: Max Latency Ms
          description: For demands that state none.
        routing:
          type: string
          enum:
          - walk
          - simple
          title: Routing
          default: walk
        rules:
          items:
            oneOf:
            - $ref: '#/components/schemas/Affinity'
            - $ref: '#/components/schemas/AntiAffinity'
            - $ref: '#/components/schemas/Spread'
            - $ref: '#/components/schemas/Require'
            - $ref: '#/components/schemas/OnlyOn'
            - $ref: '#/components/schemas/NeverOn'
            - $ref: '#/components/schemas/Isolation'
            - $ref: '#/components/schemas/OneRateChangePerNode'
            discriminator:
              propertyName: type
              mapping:
                affinity: '#/components/schemas/Affinity'
                anti_affinity: '#/components/schemas/AntiAffinity'
                isolation: '#/components/schemas/Isolation'
                never_on: '#/components/schemas/NeverOn'
                one_rate_change_per_node: '#/components/schemas/OneRateChangePerNode'
                only_on: '#/components/schemas/OnlyOn'
                require: '#/components/schemas/Require'
                spread: '#/components/schemas/Spread'
          type: array
          title: Rules
        periods:
          anyOf:
          - items:
              anyOf:
              - type: string
              - type: integer
            type: array
            maxItems: 96
            minItems: 1
          - type: 'null'
          title: Periods
          description: Names of hours or traffic matrices. One plan must hold in all.
        backup_capacity:
          type: string
          enum:
          - dedicated
          - shared
          title: Backup Capacity
          description: If shared, a backup takes capacity only under the failures that switch to it.
          default: dedicated
        traffic_factor:
          type: number
          maximum: 1000000000000.0
          exclusiveMinimum: 0.0
          title: Traffic Factor
          description: Multiplies all rates.
          default: 1
        current:
          anyOf:
          - $ref: '#/components/schemas/Plan'
          - type: 'null'
          description: The plan that runs today.
        objective:
          $ref: '#/components/schemas/Objective'
        solver:
          $ref: '#/components/schemas/SolverOptions'
        assumptions:
          items:
            type: string
            maxLength: 1024
          type: array
          maxItems: 100
          title: Assumptions
          description: Sentences on values that were assumed and not read. The solver ignores them.
      additionalProperties: false
      type: object
      required:
      - demands
      title: Request
    Require:
      properties:
        type:
          type: string
          const: require
          title: Type
        vnf:
          anyOf:
          - type: string
          - type: integer
          title: Vnf
        nodes:
          anyOf:
          - items:
              anyOf:
              - type: string
              - type: integer
            type: array
          - $ref: '#/components/schemas/LabelSelector'
          title: Nodes
        count:
          anyOf:
          - type: integer
            maximum: 1000000.0
            minimum: 0.0
          - type: 'null'
          title: Count
      additionalProperties: false
      type: object
      required:
      - type
      - vnf
      - nodes
      title: Require
      description: The type runs on every listed node, or on exactly `count` of them.
    Result:
      properties:
        metrics:
          additionalProperties:
            type: number
          type: object
          title: Metrics
        instances:
          items:
            $ref: '#/components/schemas/Instance'
          type: array
          title: Instances
        routes:
          items:
            $ref: '#/components/schemas/Route'
          type: array
          title: Routes
        backups:
          items:
            $ref: '#/components/schemas/Route'
          type: array
          title: Backups
        degraded:
          items:
            $ref: '#/components/schemas/Degraded'
          type: array
          title: Degraded
        links:
          items:
            $ref: '#/components/schemas/LinkLoad'
          type: array
          title: Links
        nodes:
          items:
            $ref: '#/components/schemas/NodeUse'
          type: array
          title: Nodes
        cost_breakdown:
          anyOf:
          - $ref: '#/components/schemas/CostBreakdown'
          - type: 'null'
        headroom:
          anyOf:
          - $ref: '#/components/schemas/Headroom'
          - type: 'null'
        violations:
          items:
            $ref: '#/components/schemas/Finding'
          type: array
          title: Violations
        warnings:
          items:
            type: string
          type: array
          title: Warnings
        status:
          type: string
          enum:
          - optimal
          - feasible
          - infeasible
          - unknown
          title: Status
        objectives:
          items:
            $ref: '#/components/schemas/ObjectiveResult'
          type: array
          title: Objectives
        admission:
          anyOf:
          - $ref: '#/components/schemas/ObjectiveResult'
          - type: 'null'
          description: 'With optional demands: the sum of unserved priorities.'
        repair:
          anyOf:
          - items:
              $ref: '#/components/schemas/ObjectiveResult'
            type: array
          - type: 'null'
          title: Repair
          description: 'With excused demands: the priority of those without a route, or a backup.'
        unserved:
          items:
            $ref: '#/components/schemas/Unserved'
          type: array
          title: Unserved
        conflict:
          items:
            $ref: '#/components/schemas/Finding'
          type: array
          title: Conflict
        bottlenecks:
          items:
            $ref: '#/components/schemas/Finding'
          type: array
          title: Bottlenecks
        actions:
          anyOf:
          - items:
              $ref: '#/components/schemas/Action'
            type: array
          - type: 'null'
          title: Actions
        solve_time_s:
          type: number
          title: Solve Time S
          default: 0
      additionalProperties: false
      type: object
      required:
      - status
      title: Result
    Revision:
      additionalProperties: false
      properties:
        put:
          $ref: '#/components/schemas/Puts'
        patch:
          $ref: '#/components/schemas/Patches'
        remove:
          $ref: '#/components/schemas/Removals'
        objective:
          anyOf:
          - $ref: '#/components/schemas/Objective'
          - type: 'null'
          default: null
          description: By default the fewest `changes`, under the parent's other `limits`. One that is
            given replaces all of that, and without `minimize` minimizes `changes`. Then `tie_break` is
            by default what the series last minimized.
        solver:
          anyOf:
          - $ref: '#/components/schemas/SolverOptions'
          - type: 'null'
          default: null
          description: What it leaves out is the parent's, with at most 5 s.
        rules:
          anyOf:
          - items:
              discriminator:
                mapping:
                  affinity: '#/components/schemas/Affinity'
                  anti_affinity: '#/components/schemas/AntiAffinity'
                  isolation: '#/components/schemas/Isolation'
                  never_on: '#/components/schemas/NeverOn'
                  one_rate_change_per_node: '#/components/schemas/OneRateChangePerNode'
                  only_on: '#/components/schemas/OnlyOn'
                  require: '#/components/schemas/Require'
                  spread: '#/components/schemas/Spread'
                propertyName: type
              oneOf:
              - $ref: '#/components/schemas/Affinity'
              - $ref: '#/components/schemas/AntiAffinity'
              - $ref: '#/components/schemas/Spread'
              - $ref: '#/components/schemas/Require'
              - $ref: '#/components/schemas/OnlyOn'
              - $ref: '#/components/schemas/NeverOn'
              - $ref: '#/components/schemas/Isolation'
              - $ref: '#/components/schemas/OneRateChangePerNode'
            type: array
          - type: 'null'
          default: null
          description: In place of the parent's.
          title: Rules
        name:
          anyOf:
          - maxLength: 1024
            type: string
          - type: 'null'
          default: null
          description: In place of the parent's.
          title: Name
        periods:
          anyOf:
          - items:
              anyOf:
              - type: string
              - type: integer
            maxItems: 96
            type: array
          - type: 'null'
          default: null
          description: In place of the parent's. `[]` or `null` drops them, with the profiles.
          title: Periods
        backup_capacity:
          anyOf:
          - enum:
            - dedicated
            - shared
            type: string
          - type: 'null'
          default: null
          description: In place of the parent's. `null` is `dedicated`.
          title: Backup Capacity
        traffic_factor:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000000000.0
            type: number
          - type: 'null'
          default: null
          description: In place of the parent's, which it does not multiply. `null` is 1.
          title: Traffic Factor
      title: Revision
      type: object
    Route:
      properties:
        demand:
          anyOf:
          - type: string
          - type: integer
          title: Demand
        share:
          type: number
          maximum: 1.0
          exclusiveMinimum: 0.0
          title: Share
          default: 1
        path:
          items:
            anyOf:
            - type: string
            - type: integer
          type: array
          minItems: 1
          title: Path
        links:
          anyOf:
          - items:
              anyOf:
              - type: string
              - type: integer
            type: array
          - type: 'null'
          title: Links
          description: May be left out of input where no hop has parallel links.
        rates_mbps:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          title: Rates Mbps
          description: On each link. Computed; not read from input.
        return_rates_mbps:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          title: Return Rates Mbps
          description: Of the replies on each link. Computed; not read from input.
        functions:
          items:
            $ref: '#/components/schemas/Function'
          type: array
          title: Functions
          description: In the order passed.
        latency:
          anyOf:
          - $ref: '#/components/schemas/RouteLatency'
          - type: 'null'
          description: Computed; not read from input.
        locked:
          type: boolean
          title: Locked
          description: 'In `current`: the demand must stay as it is.'
          default: false
        availability:
          anyOf:
          - type: number
          - type: 'null'
          title: Availability
          description: Of the demand, with its backup. Computed; not read from input.
      additionalProperties: false
      type: object
      required:
      - demand
      - path
      title: Route
    RouteLatency:
      properties:
        links_ms:
          type: number
          title: Links Ms
        vnfs_ms:
          type: number
          title: Vnfs Ms
        total_ms:
          type: number
          title: Total Ms
        limit_ms:
          anyOf:
          - type: number
          - type: 'null'
          title: Limit Ms
      additionalProperties: false
      type: object
      required:
      - links_ms
      - vnfs_ms
      - total_ms
      title: RouteLatency
    SolverOptions:
      properties:
        time_limit_s:
          type: number
          maximum: 1000000000000.0
          exclusiveMinimum: 0.0
          title: Time Limit S
          description: For the whole solve.
          default: 30
        seed:
          type: integer
          maximum: 2147483647.0
          minimum: 0.0
          title: Seed
          default: 0
        gap:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Gap
          description: End an objective once within this relative gap.
          default: 0
        method:
          type: string
          enum:
          - auto
          - search
          - exact
          - staged
          title: Method
          default: auto
        tidy:
          type: boolean
          title: Tidy
          description: Then remove the needless instances and detours that are left.
          default: true
      additionalProperties: false
      type: object
      title: SolverOptions
    Spread:
      properties:
        type:
          type: string
          const: spread
          title: Type
        vnf:
          anyOf:
          - type: string
          - type: integer
          title: Vnf
        min:
          type: integer
          maximum: 1000000.0
          minimum: 0.0
          title: Min
        scope:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          title: Scope
      additionalProperties: false
      type: object
      required:
      - type
      - vnf
      - min
      title: Spread
      description: The type runs in at least `min` places.
    StandardLatency:
      properties:
        model:
          type: string
          const: standard
          title: Model
        points:
          items:
            prefixItems:
            - type: number
              maximum: 1000000000000.0
              minimum: 0.0
            - type: number
              maximum: 1000000000000.0
              minimum: 0.0
            type: array
            maxItems: 2
            minItems: 2
          type: array
          maxItems: 64
          minItems: 2
          title: Points
          description: (Mbit/s, ms) pairs, by rising load.
        max_load_mbps:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            exclusiveMinimum: 0.0
          - type: 'null'
          title: Max Load Mbps
      additionalProperties: false
      type: object
      required:
      - model
      - points
      title: StandardLatency
      description: Convex, non-decreasing and piecewise linear in the load; the end pieces are extended.
    State:
      type: string
      enum:
      - queued
      - running
      - completed
      - failed
      - cancelled
      title: State
    StoredTopology:
      properties:
        nodes:
          items:
            $ref: '#/components/schemas/Node'
          type: array
          minItems: 1
          title: Nodes
        links:
          items:
            $ref: '#/components/schemas/Link'
          type: array
          title: Links
        id:
          type: string
          title: Id
        created_at:
          type: string
          format: date-time
          title: Created At
        node_count:
          type: integer
          title: Node Count
        link_count:
          type: integer
          title: Link Count
      additionalProperties: false
      type: object
      required:
      - nodes
      - id
      - created_at
      - node_count
      - link_count
      title: StoredTopology
    SubsolverProgress:
      properties:
        name:
          type: string
          title: Name
        seconds:
          type: number
          title: Seconds
          default: 0
        plans:
          type: integer
          title: Plans
          description: The better plans that it posted.
          default: 0
        bounds:
          type: integer
          title: Bounds
          description: The better bounds and conflicts that it posted.
          default: 0
      additionalProperties: false
      type: object
      required:
      - name
      title: SubsolverProgress
      description: What one part of the solver has done.
    Topology:
      properties:
        nodes:
          items:
            $ref: '#/components/schemas/Node'
          type: array
          minItems: 1
          title: Nodes
        links:
          items:
            $ref: '#/components/schemas/Link'
          type: array
          title: Links
      additionalProperties: false
      type: object
      required:
      - nodes
      title: Topology
    TopologySummary:
      properties:
        id:
          type: string
          title: Id
        created_at:
          type: string
          format: date-time
          title: Created At
        node_count:
          type: integer
          title: Node Count
        link_count:
          type: integer
          title: Link Count
      type: object
      required:
      - id
      - created_at
      - node_count
      - link_count
      title: TopologySummary
    Tradeoff:
      properties:
        id:
          type: string
          title: Id
        created_at:
          type: string
          format: date-time
          title: Created At
        name:
          anyOf:
          - type: string
          - type: 'null'
          title: Name
        state:
          $ref: '#/components/schemas/State'
        finished_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished At
        error:
          anyOf:
          - $ref: '#/components/schemas/JobError'
          - type: 'null'
          description: Why it is `failed`.
        max_points:
          type: integer
          title: Max Points
        status:
          anyOf:
          - type: string
            enum:
            - complete
            - incomplete
            - infeasible
          - type: 'null'
          title: Status
          description: Of its frontier, once it has ended.
        warnings:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          title: Warnings
          description: 'Once it has ended: why points may be missing, and who is left unserved.'
        points:
          items:
            $ref: '#/components/schemas/PlacementSummary'
          type: array
          title: Points
          description: The frontier so far, by the first objective. No point is dominated.
        placements:
          items:
            $ref: '#/components/schemas/PlacementSummary'
          type: array
          title: Placements
          description: Every solve, in the order planned.
      type: object
      required:
      - id
      - created_at
      - name
      - state
      - finished_at
      - error
      - max_points
      - status
      - warnings
      - points
      - placements
      title: Tradeoff
    TradeoffSummary:
      properties:
        id:
          type: string
          title: Id
        created_at:
          type: string
          format: date-time
          title: Created At
        name:
          anyOf:
          - type: string
          - type: 'null'
          title: Name
        state:
          $ref: '#/components/schemas/State'
        finished_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished At
        error:
          anyOf:
          - $ref: '#/components/schemas/JobError'
          - type: 'null'
          description: Why it is `failed`.
        max_points:
          type: integer
          title: Max Points
        status:
          anyOf:
          - type: string
            enum:
            - complete
            - incomplete
            - infeasible
          - type: 'null'
          title: Status
          description: Of its frontier, once it has ended.
        warnings:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          title: Warnings
          description: 'Once it has ended: why points may be missing, and who is left unserved.'
      type: object
      required:
      - id
      - created_at
      - name
      - state
      - finished_at
      - error
      - max_points
      - status
      - warnings
      title: TradeoffSummary
    Unserved:
      properties:
        demand:
          type: string
          title: Demand
        reason:
          type: string
          title: Reason
          description: A stable code.
        detail:
          type: string
          title: Detail
      additionalProperties: false
      type: object
      required:
      - demand
      - reason
      - detail
      title: Unserved
    Vnf:
      properties:
        id:
          anyOf:
          - type: string
          - type: integer
          title: Id
        resources:
          additionalProperties:
            type: number
            maximum: 1000000000000.0
            minimum: 0.0
          type: object
          title: Resources
          description: Of one instance.
        rate_factor:
          type: number
          maximum: 1000.0
          minimum: 0.001
          title: Rate Factor
          description: Rate out over rate in.
          default: 1
        deployment_cost:
          type: number
          maximum: 1000000000000.0
          minimum: 0.0
          title: Deployment Cost
          description: Paid for each new instance.
          default: 0
        max_instances:
          anyOf:
          - type: integer
            maximum: 1000000.0
            minimum: 0.0
          - type: 'null'
          title: Max Instances
          description: In the whole network.
        latency:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FastpathLatency'
            - $ref: '#/components/schemas/StandardLatency'
            discriminator:
              propertyName: model
              mapping:
                fastpath: '#/components/schemas/FastpathLatency'
                standard: '#/components/schemas/StandardLatency'
          - type: 'null'
          title: Latency
          description: 'If absent: no delay, no load limit.'
        flavors:
          items:
            $ref: '#/components/schemas/Flavor'
          type: array
          maxItems: 32
          title: Flavors
          description: VM templates, in place of `resources`, `latency` and `deployment_cost`.
        availability:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Availability
          description: The probability that one instance is up.
          default: 1
      additionalProperties: false
      type: object
      required:
      - id
      title: Vnf
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
    basic:
      type: http
      scheme: basic
