"""How hard a fit works."""

from pydantic import Field

from stocktake.common.settings import Settings


class Sampler(Settings):
    """`particles` and `moves` are for tempered SMC; `draws` and `warmup` for the catch-at-age model's
    NUTS."""

    populations: int = Field(default=4, ge=4, le=64)
    """Independent populations of particles, or chains."""
    particles: int = Field(default=1_000, ge=200, le=200_000, multiple_of=2)
    """Particles in each population. Each gives two draws."""
    moves: int = Field(default=25, ge=1, le=2_000)
    """Moves of each particle at each temperature; the last temperature gets eight times as many."""
    draws: int = Field(default=1_500, ge=50, le=100_000)
    """In each chain."""
    warmup: int = Field(default=400, ge=100, le=100_000)
