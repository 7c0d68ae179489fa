"""What is held of one product while its parts come in, and for how long it holds."""

from collections.abc import Hashable
from datetime import datetime, timedelta

from uatformat._weather.products import Product

USUAL_LIFE = timedelta(minutes=60)
UNAVAILABLE_LIFE = timedelta(minutes=20)


class Entry:
    """It keeps the parts as they were sent, and makes the product when asked."""

    heard: datetime | None = None
    """When last. None without a clock."""
    series: Hashable = None
    """Of the entries that share one, only the latest holds."""

    @property
    def size(self) -> int:
        """What it counts against the limit of what is held."""
        return 1

    def product(self) -> Product | None:
        """None while there is nothing to show."""
        raise NotImplementedError

    def expiry(self, product: Product, heard: datetime) -> datetime:
        raise NotImplementedError

    def is_later_than(self, other: "Entry") -> bool:
        raise NotImplementedError

    def holds(self, product: Product, now: datetime | None) -> bool:
        if product.cancelled:
            return False
        return now is None or self.heard is None or now < self.expiry(product, self.heard)


def is_later(minutes: int, other: int, period: int) -> bool:
    """For times that start again after a period, the nearer way round decides."""
    return (minutes - other) % period < period // 2
