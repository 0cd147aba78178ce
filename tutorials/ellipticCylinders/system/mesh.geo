// A quadrant between two elliptic cylinders, one unit deep, in 48 x 50 cells.
//     gmsh -3 system/mesh.geo -o mesh.msh && gmshToFoam mesh.msh
//     changeDictionary -constant
// "-setnumber refine 2" halves the cells; "-setnumber triangles 1" gives an
// unstructured mesh.
DefineConstant[ refine = 1, triangles = 0 ];

innerX = 0.3; innerY = 0.7;
outerX = 1.5; outerY = 1;

// Each axis has a graded part at either wall and an even part between them
Point(1) = {0, 0, 0};
across[] = {0, 0.2, 0.9, 1};
For i In {0:3}
    Point(10 + i) = {innerX + across[i]*(outerX - innerX), 0, 0};
    Point(20 + i) = {0, innerY + across[i]*(outerY - innerY), 0};
EndFor
For i In {0:2}
    Line(10 + i) = {10 + i, 11 + i};
    Line(20 + i) = {20 + i, 21 + i};
EndFor
Ellipse(1) = {10, 1, 20, 20};
Ellipse(2) = {13, 1, 13, 23};
Curve Loop(1) = {10, 11, 12, 2, -22, -21, -20, -1};
Plane Surface(1) = {1};

If (triangles)
    // Finest at the tip of the inner cylinder
    Field[1] = MathEval;
    Field[1].F = Sprintf(
        "(0.005 + 0.04*Sqrt(x^2 + (y - %g)^2))/%g", innerY, refine);
    Background Field = 1;
    Mesh.MeshSizeExtendFromBoundary = 0;
Else
    Transfinite Curve{1, 2} = 48*refine + 1 Using Progression 0.969^(1/refine);
    Transfinite Curve{10, 20} = 18*refine + 1 Using Progression 1.14^(1/refine);
    Transfinite Curve{11, 21} = 25*refine + 1;
    Transfinite Curve{12, 22} = 7*refine + 1 Using Progression 0.8^(1/refine);
    Transfinite Surface{1} = {10, 13, 23, 20};
    Recombine Surface{1};
EndIf

// The sides follow the order of the curve loop, from index 2
made[] = Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; };
Physical Surface("inner") = {made[9]};
Physical Surface("outer") = {made[5]};
Physical Surface("xAxis") = {made[{2:4}]};
Physical Surface("yAxis") = {made[{6:8}]};
Physical Surface("frontAndBack") = {1, made[0]};
Physical Volume("gas") = {made[1]};

Mesh.MshFileVersion = 2.2;
