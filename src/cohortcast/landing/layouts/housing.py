"""Households, group quarters, derived rates and planned housing."""

from cohortcast.landing.layouts.model import Layout
from cohortcast.landing.layouts.readers import Reader

LAYOUTS: tuple[Layout, ...] = ()
READERS: tuple[Reader, ...] = ()
