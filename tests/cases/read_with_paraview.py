# SPDX-License-Identifier: GPL-3.0-or-later
"""For pvpython: print what the stock reader finds at a case's last time."""

import json
import sys

from paraview.simple import OpenFOAMReader

for case_type in sys.argv[2:]:
    reader = OpenFOAMReader(FileName=sys.argv[1], CaseType=f"{case_type} Case")
    reader.UpdatePipelineInformation()
    times = reader.TimestepValues
    last = times if isinstance(times, float) else times[-1]
    reader.UpdatePipeline(last)
    print(json.dumps({
        "time": last,
        "cells": reader.GetDataInformation().GetNumberOfCells(),
        "ranges": {a.Name: a.GetRange(0) for a in reader.CellData},
    }))
