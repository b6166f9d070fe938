"""The two programs that can build the image and run commands in it."""

import json
import os
import shutil
import subprocess
import uuid
from pathlib import Path
from typing import Protocol

_DEBIAN_WITH_PYTHON_3_11 = "bookworm"
_BASE_PACKAGES = "python3,python3-venv,python-is-python3,ca-certificates"
_CERTIFICATES = Path("/etc/ssl/certs/ca-certificates.crt")


class Builder(Protocol):
    def build(self, source: Path, base: str | None) -> None: ...

    def command(self, *arguments: str) -> list[str]:
        """What runs the arguments, or else the image's own command, on this machine's network."""

    def close(self) -> None: ...


class Buildah:
    """It needs no daemon and no registry, and keeps all that it makes in `folder`."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._program = ["buildah", "--storage-driver", "vfs"]
        self._program += ["--root", str(folder / "store"), "--runroot", str(folder / "run")]

    def build(self, source: Path, base: str | None) -> None:
        options = ["--isolation", "chroot", "--format", "docker", "--tag", "vnfpr"]
        options += ["--build-arg", f"BASE={base or self._debian_base()}"]
        subprocess.run([*self._program, "build", *options, source], check=True)
        self._output("from", "--pull-never", "--name", "vnfpr-test", "vnfpr")

    def command(self, *arguments: str) -> list[str]:
        # `buildah run` applies the image's user and variables, but not its entry point.
        image = json.loads(self._output("inspect", "--type", "image", "vnfpr"))["OCIv1"]["config"]
        run = [*self._program, "run", "--isolation", "chroot", "vnfpr-test", "--"]
        return [*run, *image["Entrypoint"], *(arguments or image["Cmd"])]

    def close(self) -> None:
        """Nothing is left outside the folder."""

    def _debian_base(self) -> str:
        """A stand-in for the official Python image: the same Debian, with Debian's Python."""
        if shutil.which("debootstrap") is None or os.geteuid() != 0:
            raise SystemExit(
                "Run as root with debootstrap installed, or name an image with --base."
            )
        root = self._folder / "debian"
        options = ["--variant=minbase", f"--include={_BASE_PACKAGES}", _DEBIAN_WITH_PYTHON_3_11]
        subprocess.run(["debootstrap", *options, root], check=True)
        # Behind a proxy, pip needs the certificates that this machine trusts.
        shutil.copy(_CERTIFICATES, root / "etc/host-certificates.crt")
        (root / "etc/pip.conf").write_text("[global]\ncert = /etc/host-certificates.crt\n")
        container = self._output("from", "scratch")
        self._output("add", container, str(root), "/")
        self._output("config", "--env", "PATH=/usr/sbin:/usr/bin:/sbin:/bin", container)
        self._output("commit", "--rm", container, "debian-base")
        return "localhost/debian-base"

    def _output(self, *arguments: str) -> str:
        return subprocess.check_output([*self._program, *arguments], text=True).strip()


class Docker:
    def __init__(self) -> None:
        self._tag = f"vnfpr-test-{uuid.uuid4().hex[:8]}"

    def build(self, source: Path, base: str | None) -> None:
        options = ["--build-arg", f"BASE={base}"] if base else []
        subprocess.run(["docker", "build", "--tag", self._tag, *options, source], check=True)

    def command(self, *arguments: str) -> list[str]:
        return ["docker", "run", "--rm", "-i", "--network", "host", self._tag, *arguments]

    def close(self) -> None:
        subprocess.run(["docker", "image", "rm", "--force", self._tag], check=False)


def builder_at_hand(folder: Path) -> Builder:
    if shutil.which("buildah"):
        return Buildah(folder)
    if shutil.which("docker"):
        return Docker()
    raise SystemExit("Install buildah and debootstrap, or Docker.")
