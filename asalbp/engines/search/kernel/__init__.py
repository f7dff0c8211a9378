"""The compiled part of a pass: its layers of states, and the loads that lead from one to the next."""
