"""Download the agencies' files that a build needs."""

from cohortcast.fetch.downloader import FetchResult
from cohortcast.fetch.downloads import fetch, list_addresses

__all__ = ["FetchResult", "fetch", "list_addresses"]
