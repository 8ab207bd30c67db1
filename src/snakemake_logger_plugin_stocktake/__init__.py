"""`snakemake --logger stocktake`: a progress bar, or a line a step, in place of Snakemake's paragraphs.

Snakemake imports this before it reads the Snakefile, which may choose another copy of stocktake. So nothing
here imports stocktake.
"""

import logging
import sys
from typing import TYPE_CHECKING, Any

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent

if TYPE_CHECKING:
    from snakemake_logger_plugin_stocktake.display import Display

_ROUTINE = ("Assuming unrestricted shared", "Building DAG of jobs", "host: ")
_RESTORED = "Restored previous version"
_COMMAND_FAILED = "returned non-zero exit status 1."
"""Any other status is not one that stocktake's jobs choose."""


class LogHandler(LogHandlerBase):
    writes_to_file = has_filter = has_formatter = needs_rulegraph = False

    def __post_init__(self) -> None:
        self._display: Display | None = None
        self._held: list[str] = []
        """Remarks made before any job. If no build follows, they were the answer."""
        self._failed_commands: list[str] = []
        """Held until it is known whose job it was, since stocktake's own jobs say plainly what went wrong."""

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
            if record.levelno >= logging.ERROR:  # it should be the last word
                self._held = [line for line in self._held if not line.startswith(_ROUTINE)]
        elif event is None:
            self._held.append(self.format(record))

    def _follow(self, display: "Display", event: LogEvent | None, record: logging.LogRecord) -> None:
        fields = vars(record)
        if event == LogEvent.JOB_INFO:
            display.start_job(fields["jobid"], fields["rule_name"], fields["wildcards"], fields["log"])
        elif event == LogEvent.JOB_FINISHED:
            display.finish_job(fields["job_id"])
        elif event == LogEvent.JOB_ERROR:
            self._fail(display, fields)
        elif "typical_s" in fields:
            display.expect(fields["typical_s"])
        elif fields.get("exception") == "RuleException" and _COMMAND_FAILED in str(record.msg):
            self._failed_commands.append(self.format(record))
        elif record.levelno >= logging.WARNING and not str(record.msg).startswith(_RESTORED):
            display.say(self.format(record))

    def _fail(self, display: "Display", fields: dict[str, Any]) -> None:
        rule = fields["rule_name"]
        is_ours = display.is_of_stocktake(rule)
        for command in [
            command for command in self._failed_commands if not is_ours or f".{rule}." in command
        ]:
            self._failed_commands.remove(command)
            if not is_ours:
                display.say(command)
        display.fail_job(fields["jobid"])
        if reason := fields.get("rule_msg"):  # a cluster's, such as that the job ran out of memory
            display.say(reason)

    def close(self) -> None:
        if self._display:
            self._display.close()
        for line in filter(None, [*self._held, *self._failed_commands]):
            print(line, file=sys.stderr)
        self._display, self._held, self._failed_commands = None, [], []
        super().close()
