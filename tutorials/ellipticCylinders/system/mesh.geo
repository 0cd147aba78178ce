// A quadrant between two elliptic cylinders, one unit deep, in 40 x 60 cells.
//     gmsh -3 system/mesh.geo -o mesh.msh && gmshToFoam mesh.msh
//     changeDictionary -constant
// "-setnumber refine 2" halves the cells; "-setnumber triangles 1" gives an
// unstructured mesh.
DefineConstant[ refine = 1, triangles = 0 ];

innerX = 0.3; innerY = 0.7;
outerX = 1.5; outerY = 1;

innerCrowding = 0.2; outerCrowding = 0.27;
innerGrading = 1.92; outerGrading = 1.3;

around = 40*refine;
across = 60*refine;

// The cells' sizes vary smoothly, also across the axes, as a kink shows in the
// slow flow. So each edge on the boundary is a curve of its own.
If (triangles)
    around = 1;
    across = 1;
EndIf
Point(1) = {0, 0, 0};
For i In {0:around}
    // The cells crowd towards the narrow gap
    s = Pi/2*i/around;
    inner = s + innerCrowding*Sin(2*s);
    outer = s + outerCrowding*Sin(2*s);
    Point(10000 + i) = {innerX*Cos(inner), innerY*Sin(inner), 0};
    Point(20000 + i) = {outerX*Cos(outer), outerY*Sin(outer), 0};
EndFor
xPoints[] = {10000};
yPoints[] = {10000 + around};
For j In {1:across - 1}
    // And towards both walls, most of all the cold one
    t = Tanh(innerGrading)
        + Tanh((innerGrading + outerGrading)*j/across - innerGrading);
    t /= Tanh(innerGrading) + Tanh(outerGrading);
    Point(30000 + j) = {innerX + t*(outerX - innerX), 0, 0};
    Point(40000 + j) = {0, innerY + t*(outerY - innerY), 0};
    xPoints[] += 30000 + j;
    yPoints[] += 40000 + j;
EndFor
xPoints[] += 20000;
yPoints[] += 20000 + around;

For i In {1:around}
    Ellipse(10000 + i) = {10000 + i - 1, 1, 10000 + around, 10000 + i};
    Ellipse(20000 + i) = {20000 + i - 1, 1, 20000, 20000 + i};
EndFor
For j In {1:across}
    Line(30000 + j) = {xPoints[j - 1], xPoints[j]};
    Line(40000 + j) = {yPoints[j - 1], yPoints[j]};
EndFor
Curve Loop(1) = {
    30001:30000 + across, 20001:20000 + around,
    -40000 - across:-40001, -10000 - around:-10001
};
Plane Surface(1) = {1};

If (triangles)
    // Finest at the tip of the inner cylinder
    Field[1] = MathEval;
    Field[1].F = Sprintf(
        "(0.005 + 0.04*Sqrt(x^2 + (y - %g)^2))/%g", innerY, refine);
    Background Field = 1;
    Mesh.MeshSizeExtendFromBoundary = 0;
Else
    Transfinite Curve{:} = 2;
    Transfinite Surface{1} = {10000, 20000, 20000 + around, 10000 + around};
    Recombine Surface{1};
EndIf

// The sides follow the order of the curve loop, from index 2
made[] = Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; };
half = across + around;
Physical Surface("inner") = {made[{2 + half + across:1 + 2*half}]};
Physical Surface("outer") = {made[{2 + across:1 + half}]};
Physical Surface("xAxis") = {made[{2:1 + across}]};
Physical Surface("yAxis") = {made[{2 + half:1 + half + across}]};
Physical Surface("frontAndBack") = {1, made[0]};
Physical Volume("gas") = {made[1]};

Mesh.MshFileVersion = 2.2;
