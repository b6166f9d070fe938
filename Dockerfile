FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/vnfpr \
    && /opt/vnfpr/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim
RUN useradd --create-home --uid 10001 vnfpr
COPY --from=build /opt/vnfpr /opt/vnfpr
ENV PATH=/opt/vnfpr/bin:$PATH
USER 10001
WORKDIR /home/vnfpr
# Compile the kernels now, so that a new container need not. Make the folder for SQLite too,
# so that a volume mounted there belongs to this user.
RUN python -c "from app.solver.solve import warm_up; warm_up()" \
    && mkdir -p .local/share/vnfpr
EXPOSE 8000
CMD ["vnfpr", "serve", "--host", "0.0.0.0"]
