"""The Compare page: two lines side by side."""
