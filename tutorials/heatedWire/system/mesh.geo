// Half of a square channel with a wire near its floor, drawn in millimetres.
//     gmsh -3 system/mesh.geo -o mesh.msh && gmshToFoam mesh.msh
//     changeDictionary -constant
DefineConstant[ refine = 1 ];
Mesh.ScalingFactor = 0.001;

radius = 0.15;
width = 1;
bottom = -0.35;
depth = 1;

// Four spokes, from the wire to the corners of the half channel
x[] = {0, width/2, width/2, 0};
y[] = {bottom, bottom, bottom + width, bottom + width};
Point(1) = {0, 0, 0};
For i In {0:3}
    scale = radius/Hypot(x[i], y[i]);
    Point(10 + i) = {scale*x[i], scale*y[i], 0};
    Point(20 + i) = {x[i], y[i], 0};
    Line(1 + i) = {10 + i, 20 + i};
EndFor
Transfinite Curve{1:4} = 24*refine + 1 Using Bump 0.2;

cells[] = {10, 16, 8};
For i In {0:2}
    Circle(10 + i) = {10 + i, 1, 11 + i};
    Line(20 + i) = {20 + i, 21 + i};
    Transfinite Curve{10 + i, 20 + i} = cells[i]*refine + 1;
    Curve Loop(1 + i) = {1 + i, 20 + i, -(2 + i), -(10 + i)};
    Plane Surface(1 + i) = {1 + i};
EndFor
Transfinite Surface{1:3};
Recombine Surface{1:3};

// Each surface gives its copy, its volume, and the sides in the loop's order
made[] = Extrude {0, 0, depth} { Surface{1:3}; Layers{1}; Recombine; };
Physical Surface("wire") = {made[{5, 11, 17}]};
Physical Surface("channel") = {made[{3, 9, 15}]};
Physical Surface("mirror") = {made[{2, 16}]};
Physical Surface("frontAndBack") = {1:3, made[{0, 6, 12}]};
Physical Volume("gas") = {made[{1, 7, 13}]};
