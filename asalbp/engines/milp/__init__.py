"""The integer programs of Capacho and Pastor, built in PuLP. Start reading at mm.py."""
