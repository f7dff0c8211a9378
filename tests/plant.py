"""A small plant that uses every column: today's line overloads its first station, and puts the press too early."""

import io

import asalbp

PLANT_CSV = """\
task,name,time:Basic,time:Top,predecessors,allowed_stations,apart_from,measure:Space,max_copies,current_station
1,Load frame,10,10,,,,2,,1
2,Press hub,20,30,1,2..3,,2,,1
3,Grease,5,5,1,,4,1,,2
4,Fit seat,10,20,2;3,,,2,,3
5,Test run,40,50,4,,,1,2,4
"""


def plant_graph():
    return asalbp.read(io.StringIO(PLANT_CSV))
