"""Serve the starter dashboard in Apache Superset, on this computer only: `make superset`.

Superset cannot share cohortcast's packages, so it is installed in a folder of its own, with its
settings and whatever you save in it.
"""

import argparse
import os
import secrets
import shutil
import socket
import subprocess
import sys
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
HOST = "127.0.0.1"
USER = "admin"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--db", type=Path, default=Path("cohortcast.duckdb"), help="the warehouse")
    parser.add_argument("--port", type=int, default=8088)
    parser.add_argument("--home", type=Path, default=Path(".superset"), help="Superset's folder")
    args = parser.parse_args()
    if not args.db.is_file():
        sys.exit(f"There is no warehouse at {args.db}. Run `make build`, or name one with DB=.")
    if "?" in str(args.db.resolve()):
        sys.exit(f"Superset's driver cannot open a path with ? in it: {args.db.resolve()}.")
    _check_free(args.port)

    home = args.home.resolve()
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    os.environ.pop("PYTHONPATH", None)
    os.environ.update(
        SUPERSET_HOME=str(home),
        SUPERSET_CONFIG_PATH=str(HERE / "superset_config.py"),
        SUPERSET_SECRET_KEY=_secret(home / "secret_key"),
        COHORTCAST_DB=str(args.db.resolve()),
    )
    programs = _install(home)
    password = _secret(home / "password")
    _set_up(programs / "superset", home, password)

    print(f"Open http://{HOST}:{args.port}/superset/dashboard/cohortcast/")
    print(f"Log in as {USER} with the password {password}. Ctrl-C stops the server.", flush=True)
    server = ["--bind", f"{HOST}:{args.port}", "--threads", "4", "--log-level", "warning"]
    gunicorn = str(programs / "gunicorn")
    os.execv(gunicorn, [gunicorn, *server, "--timeout", "120", "superset.app:create_app()"])


def _check_free(port: int) -> None:
    try:
        socket.create_server((HOST, port)).close()
    except OSError as error:
        sys.exit(f"Cannot listen on port {port}: {error.strerror}. Try another PORT=.")


def _secret(path: Path) -> str:
    if not path.exists():
        path.touch(mode=0o600)
        path.write_text(secrets.token_hex(16))
    return path.read_text()


def _install(home: Path) -> Path:
    """Returns the folder of its programs."""
    pins, installed = HERE / "requirements.txt", home / "installed.txt"
    programs = home / "venv" / "bin"
    if not installed.exists() or installed.read_bytes() != pins.read_bytes():
        print("Installing Superset, which takes a few minutes and 750 MB.", flush=True)
        venv.create(programs.parent, with_pip=True)
        _run(programs / "python", "-m", "pip", "install", "--no-compile", "--requirement", pins)
        shutil.copyfile(pins, installed)
        (home / "ready").unlink(missing_ok=True)
    return programs


def _set_up(superset: Path, home: Path, password: str) -> None:
    """Once, so that your changes to the dashboard are kept."""
    if (home / "ready").exists():
        return
    print("Setting up Superset and importing the dashboard.", flush=True)
    _run(superset, "db", "upgrade")
    account = ["--username", USER, "--firstname", USER, "--lastname", USER]
    _run(superset, "fab", "create-admin", *account, "--email", USER, typed=f"{password}\n" * 2)
    _run(superset, "init")
    bundle = shutil.make_archive(str(home / "dashboard"), "zip", HERE, "dashboard")
    _run(superset, "import-dashboards", "--path", bundle, "--username", USER)
    (home / "ready").touch()


def _run(*command: str | Path, typed: str = "") -> None:
    # Without a terminal of its own, a prompt for a password reads what is typed here.
    result = subprocess.run(
        command, input=typed, capture_output=True, text=True, start_new_session=bool(typed)
    )
    if result.returncode:
        output = (result.stdout + result.stderr)[-3000:]
        sys.exit(f"{output}\nThis step failed: {' '.join(map(str, command))}")


if __name__ == "__main__":
    main()
