"""The effort behind a survey: which vessels towed when, and how much longline was set."""
