"""`snakemake --logger stocktake`: a progress bar, or a line a step, in place of Snakemake's paragraphs.

Snakemake imports this before it reads the Snakefile, which may choose another copy of stocktake. So nothing
here imports stocktake.
"""

import logging
import sys
from typing import TYPE_CHECKING

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent

if TYPE_CHECKING:
    from snakemake_logger_plugin_stocktake.display import Display


class LogHandler(LogHandlerBase):
    writes_to_file = has_filter = has_formatter = needs_rulegraph = False

    def __post_init__(self) -> None:
        self._display: Display | None = None
        self._held: list[str] = []
        """Remarks made before any job. If no build follows, they were the answer."""
        self._failed_command: str | None = None
        """Held until it is known whose job it was, since stocktake's own jobs say plainly what went wrong."""
        self._least_level = logging.WARNING

    @property
    def writes_to_stream(self) -> bool:
        """Whoever asks for a dry run, or for more or less detail, gets Snakemake's own output."""
        asked = self.common_settings
        return not (asked.dryrun or asked.verbose or asked.printshellcmds or asked.debug_dag or asked.quiet)

    def emit(self, record: logging.LogRecord) -> None:
        if not self.writes_to_stream:
            return
        event = getattr(record, "event", None)
        if event == LogEvent.RUN_INFO:
            from snakemake_logger_plugin_stocktake.display import Display

            self._display = Display(vars(record)["stats"])
            self._held.clear()
        elif self._display:
            self._follow(self._display, event, record)
        elif record.levelno >= logging.WARNING:
            print(self.format(record), file=sys.stderr)
        elif event is None:
            self._held.append(self.format(record))

    def _follow(self, display: "Display", event: LogEvent | None, record: logging.LogRecord) -> None:
        fields = vars(record)
        if event == LogEvent.JOB_INFO:
            display.start_job(fields["jobid"], fields["rule_name"], fields["wildcards"], fields["log"])
        elif event == LogEvent.JOB_FINISHED:
            display.finish_job(fields["job_id"])
        elif event == LogEvent.JOB_ERROR:
            if self._failed_command and not display.is_of_stocktake(fields["rule_name"]):
                display.say(self._failed_command)
            display.fail_job(fields["jobid"])
            # The warnings that follow only list each old result that is put back.
            self._failed_command, self._least_level = None, logging.ERROR
        elif "typical_s" in fields:
            display.expect(fields["typical_s"])
        elif fields.get("exception") == "RuleException":
            self._failed_command = self.format(record)
        elif record.levelno >= self._least_level:
            display.say(self.format(record))

    def close(self) -> None:
        if self._display:
            self._display.close()
        for line in filter(None, [*self._held, self._failed_command]):
            print(line, file=sys.stderr)
        self._display, self._held, self._failed_command = None, [], None
        super().close()
