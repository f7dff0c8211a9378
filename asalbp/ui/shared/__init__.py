"""What the pages share: the session, navigation, controls, and following a solve."""
