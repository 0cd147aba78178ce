# SPDX-License-Identifier: GPL-3.0-or-later
"""The forms of a given value, OpenFOAM's types on openings, and input that must
not be dropped without a word."""

import numpy as np
import pytest

from support.boltzmann_cases import CONTROL, SOLVER, march, opening, wall
from support.device_cases import KGF, gap, load
from support.value_cases import assert_same_flow, channel, map_data

BOTH = pytest.mark.parametrize("solver", [SOLVER, KGF])
FREE = "type zeroGradient;"
SLOPE = "scale1 table ((0 1) (2 1.2));"
LONG = "1" + " + 0*pos().y()" * 100 + " + 0.1*pos().x()"
TURNED = ("coordinateSystem { type cartesian; origin (0 0 0);"
          " rotation { type axes; e1 (0 1 0); e3 (0 0 1); } }")


def top(entries):
    return {"top": {"T": f"type temperatureJump; {entries}"}}


def inlet(entries):
    return {"left": {"U": entries, "p": FREE}}


WALL = top('Twall "1 + 0.1*pos().x()";')
PROFILE = inlet('type opening; given "vector(0.01*pos().y(), 0, 0)";')
PLUG = inlet("type fixedValue; value uniform (0.01 0 0);")


@BOTH
@pytest.mark.parametrize("plain, other", [
    (WALL, top("Twall mappedFile;")),
    (WALL, top("Twall { type mappedFile; fieldTable Twall; }")),
    (WALL, top(f"Twall uniform 1; {SLOPE}")),
    (WALL, top(f"Twall 1; {SLOPE}")),
    (WALL, top(f"Twall nonuniform List<scalar> 6{{1}}; {SLOPE}")),
    (WALL, top(f'Twall "1"; {SLOPE}')),
    (WALL, top('Twall "1 + a*x"; variables ("a = 0.1" "x = pos().x()");')),
    (WALL, top('Twall { type expression; variables "x = pos().x()";'
               ' _a 0.1; expression "1 + $_a*x"; }')),
    (WALL, top(f"Twall #{{ {LONG} #}};")),
    (PROFILE, inlet("type uniformFixedValue; uniformValue mappedFile;"
                    " fieldTable U;")),
    (PROFILE, inlet("type timeVaryingMappedFixedValue;")),
    (PROFILE, inlet("type uniformFixedValue; uniformValue constant (0 -1 0);"
                    f" {TURNED} scale1 table ((0 (0 0 0)) (1 (0 0.01 0)));")),
    (PROFILE, inlet('type exprFixedValue; variables ("y = pos().y()");'
                    ' valueExpr "vector(0.01*y, 0, 0)";')),
    (PROFILE, inlet("type fixedProfile; direction (0 1 0); origin 0;"
                    " profile table ((0 (0 0 0)) (1 (0.01 0 0)));")),
    (PLUG, inlet("type surfaceNormalFixedValue; refValue uniform -0.01;")),
    (PLUG, inlet("type flowRateInletVelocity; volumetricFlowRate 0.01;")),
])
def test_forms_mean_the_same_and_survive_a_restart(tutorial, solver, plain,
                                                   other):
    expected, case = channel(tutorial, **plain), channel(tutorial, **other)
    map_data(case, "top", "Twall", lambda x, y, _: 1 + 0.1 * x)
    map_data(case, "left", "U", lambda x, y, _: (0.01 * y, 0, 0))
    case.set(CONTROL, "writeFormat", "binary")
    case.set(CONTROL, "startFrom", "latestTime")
    expected.solve(solver)
    for _ in range(2):
        log = case.solve(solver)
        assert "has no effect" not in log and "Changed since" not in log
        assert_same_flow(case, expected, 2e-3)


def test_mapped_data_vary_in_time(tutorial):
    expected = channel(tutorial, **top('Twall "1 + pos().x()*time()";'))
    case = channel(tutorial, **top("Twall mappedFile;"))
    map_data(case, "top", "Twall", lambda x, y, t: 1 + x * t, (0, 0.05, 0.1))
    for each, ranks in ((expected, 1), (case, 2)):
        march(each, 0.1)
        each.solve(SOLVER, ranks)
    assert_same_flow(case, expected, 1e-3)


@BOTH
def test_inlet_outlet_holds_T_only_where_gas_enters(tutorial, solver):
    def solved(left, right):
        case = channel(tutorial, **{
            name: {"T": T, "kinetic": {"type": "staticPressure"}}
            for name, T in (("left", left), ("right", right))},
            top=wall())
        case.solve(solver)
        return case

    switch = "type inletOutlet; inletValue uniform 1.01;"
    assert_same_flow(solved(switch, switch),
                     solved(opening(T=1.01)["T"], FREE), 2e-3)


@pytest.mark.parametrize("U", [(0.6, 0, 0), None])
def test_total_temperature(tutorial, U):
    """In a stream between mirrors, whose speed is given or found."""
    case = gap(tutorial, {
        **opening(None if U else 1.3, U=U and (0, U[0], 0),
                  kind=None if U else "totalPressure"),
        "T": "type totalTemperature; T0 uniform 1; gamma 1.67;"}, opening(1),
        0.05, np.linspace(0, 1, 9))
    case.solve(SOLVER)
    speed = case.field("U").cells[:, 1]
    assert speed.min() > 0.4
    assert case.field("T").cells + speed**2 / 2.5 == pytest.approx(1, abs=2e-3)


ROWS = ["time,T", "0,1.1", "1,1.2", "2,1.5"]
TABLE = ('Twall { type csvFile; file "constant/wall.csv"; nHeaderLine 1;'
         ' refColumn 0; componentColumns (1); separator "%s"; }')


def with_table(tutorial, data, separator=","):
    """At the time 1.5."""
    case = gap(tutorial, wall(), {**wall(), **top(TABLE % separator)["top"]},
               0.05)
    (case.path / "constant/wall.csv").write_bytes(data)
    (case.path / "0").rename(case.path / "1.5")
    case.set(CONTROL, "startFrom", "latestTime")
    return case


@pytest.mark.parametrize("data, separator", [
    ("\n".join(ROWS[:2] + ["", " , "] + ROWS[2:]).encode(), ","),
    ("\r".join(ROWS).encode(), ","),
    ("\r\n".join(ROWS).encode("utf-16"), ","),
    (b'time,T,note\n"0", 1.1\n# a remark\n1,"1.2",warm\n+2,1.5E0,,\n', ","),
    ("\n".join(ROWS).replace(",", ";").replace(".", ",").encode(), ";"),
    ("\n".join(ROWS).replace(",", "\t").encode(), r"\t"),
])
def test_tables_as_spreadsheets_save_them(tutorial, data, separator):
    case = with_table(tutorial, data, separator)
    expected = gap(tutorial, wall(), wall(1.35), 0.05)
    for each in (case, expected):
        each.solve(KGF)
    assert load(case, "top", "heatFlow") == pytest.approx(
        load(expected, "top", "heatFlow"), rel=1e-9)


@pytest.mark.parametrize("rows, words", [
    (["Wall", *ROWS], "Line 2 of"), ([ROWS[0], "0,1,1"], "more numbers"),
    ([ROWS[0], "0;1.1"], 'separator ";"'), ([ROWS[0], "0,"], "nothing in"),
    ([ROWS[0], '0,"1,100"'], "decimals or thousands"),
    ([ROWS[0], "0,1.1 K"], "which is no number"), ([ROWS[0]], "before any row"),
    ([*ROWS, "1,1"], "Sort the rows"), ([*ROWS, "3,NaN"], "which is no number"),
])
def test_tables_that_are_unclear(tutorial, rows, words):
    case = with_table(tutorial, "\n".join(rows).encode())
    log = case.run(KGF, fails=True)
    assert words in log and "wall.csv" in log


@BOTH
@pytest.mark.parametrize("changes, words", [
    (top("Twall uniform 1,5;"), "'Twall' of"),
    (top("Twall uniform 1 accommodation 0.5;"), "with 'accommodation'"),
    (top("heatFlux uniform 1 000;"), "goes on after its value"),
    (top("Twall table ((0 1) (1 2)) order first;"), "with 'order'"),
    (top('Twall "1" order first;'), "with 'order'"),
    ({"left": opening("uniform 1 + 0.1", 1)}, "'value' of"),
    ({"top": {"U": "type velocitySlip; Uwall uniform (0 0 0) (1 0 0);"}},
     "'Uwall' of"),
    (top("Twall mappedFile;"), "constant/boundaryData/top"),
    ({"top": {"U": "type slip;"}}, "type symmetryPlane"),
    (inlet("type flowRateInletVelocity;"), "needs the entry 'massFlowRate'"),
])
def test_misread_input_is_refused(tutorial, solver, changes, words):
    assert words in channel(tutorial, **changes).run(solver, fails=True)


@BOTH
def test_internal_field_with_a_decimal_comma(tutorial, solver):
    case = channel(tutorial)
    case.set("0/T", "internalField", "uniform 1,5")
    assert "'internalField' of" in case.run(solver, fails=True)


@BOTH
@pytest.mark.parametrize("changes, words", [
    ({"top": {"p": opening(2)["p"]}}, "give vapourPressure in T"),
    ({"right": {"p": opening(1)["p"] + "sticking 0.1;"}}, "Entry 'sticking'"),
    (top("Twall table ((0 1) (1 1)); frequency 3;"), "Entry 'frequency'"),
    (inlet("type surfaceNormalFixedValue; refValue uniform -0.01;"
           " ramp table ((0 0) (1 1));"), "Entry 'ramp'"),
])
def test_input_without_effect_draws_a_warning(tutorial, solver, changes, words):
    assert words in channel(tutorial, **changes).solve(solver)
