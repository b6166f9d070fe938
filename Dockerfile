ARG BASE=python:3.11-slim

FROM $BASE AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/vnfpr \
    && /opt/vnfpr/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM $BASE
RUN apt-get update \
    && apt-get install --yes --no-install-recommends tini \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home --uid 10001 vnfpr
COPY --from=build /opt/vnfpr /opt/vnfpr
ENV PATH=/opt/vnfpr/bin:$PATH
# Kernels that are compiled for the building machine's CPU would be compiled again on any other.
ENV NUMBA_CPU_NAME=generic
USER 10001
WORKDIR /home/vnfpr
# Compile the kernels now, so that a new container need not. Make the folder for SQLite too,
# so that a volume mounted there belongs to this user.
RUN python -c "import vnfpr; vnfpr.warm_up()" \
    && mkdir -p .local/share/vnfpr
EXPOSE 8000
# An init reaps the provers of a killed solve. With -s it does so under another init too.
ENTRYPOINT ["tini", "-s", "--"]
CMD ["vnfpr", "serve", "--host", "0.0.0.0"]
