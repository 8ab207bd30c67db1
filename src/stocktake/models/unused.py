"""Saying so when a run has settings, most often inherited, that its model cannot use."""

from stocktake.tables.results import Note


def unused_warnings(keys: list[str]) -> list[Note]:
    """`keys` come from `settings.unused.unused_keys`."""
    messages = {
        "priors.q": Note(
            "The catch-at-age model does not use `priors.q`. Give each series its prior as `log_q_<series>` "
            "under `model.parameters`, and set `priors.q` to null in this run."
        ),
        "priors.index_variance": Note(
            "The catch-at-age model does not use `priors.index_variance`, so the indices keep their own CVs. "
            "Widen them under `data.index_errors`, and set the prior to null in this run."
        ),
        "priors.initial_depletion": Note(
            "The catch-at-age model starts unfished, whatever `priors.initial_depletion` says. Start the "
            "catch when fishing began, and set the prior to null in this run."
        ),
        "ages": Note(
            "A biomass model does not fit ages, so this run leaves them out. If that is meant, set `ages` to "
            "null in this run."
        ),
    }
    return [messages[key].as_warning("unused_setting", key) for key in keys]
