"""Engine `search`: an exact, anytime search over stations that chooses routes as it goes. See docs/search.md."""
