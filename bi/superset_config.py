"""Superset's settings for one person on one computer. start.py sets the environment."""

import logging
import os
from typing import Any

LOG_LEVEL = logging.WARNING

# The browser may load nothing from elsewhere, which stops Superset's usage pixel and web fonts.
TALISMAN_CONFIG = {
    "content_security_policy": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "blob:", "data:"],
        "worker-src": ["'self'", "blob:"],
        "style-src": ["'self'", "'unsafe-inline'"],
        "script-src": ["'self'", "'strict-dynamic'"],
        "object-src": "'none'",
    },
    "content_security_policy_nonce_in": ["script-src"],
    "force_https": False,
    "session_cookie_secure": False,
}


def _open_the_chosen_warehouse(url: Any, parameters: dict[str, Any], *_: Any) -> tuple[Any, Any]:
    """The dashboard names cohortcast.duckdb, wherever the warehouse is and whatever its name."""
    if url.database == "cohortcast.duckdb":
        url = url.set(database=os.environ["COHORTCAST_DB"])
    return url, parameters


DB_CONNECTION_MUTATOR = _open_the_chosen_warehouse
