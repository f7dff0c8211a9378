"""Rebalance: today's line beside the best, what a few moves would gain, and the line by hand."""

from asalbp.ui.shared import empty, heading, navigation

navigation.enter_through_app()
project = empty.require_tasks()
heading.title_row(project)
