// A 90 degree elbow of 40 mm bore with a butterfly plate in its outlet, in
// tetrahedra. Only the half behind the mirror plane z = 0 is meshed.
//     gmsh -3 system/mesh.geo -o mesh.msh && gmshToFoam mesh.msh
//     changeDictionary -constant
// Lengths are in mm. The plate is shut at 0 degrees, and open at 90.
DefineConstant[ refine = 1, angle = 45 ];
SetFactory("OpenCASCADE");

radius = 20; bend = 40; inletLeg = 20; outletLeg = 60;
plateRadius = 17; plateThickness = 4;

// The gas comes along x, and leaves along y
Cylinder(1) = {-inletLeg, -bend, 0, inletLeg, 0, 0, radius};
Torus(2) = {0, 0, 0, bend, radius, Pi/2};
Rotate {{0, 0, 1}, {0, 0, 0}, -Pi/2} { Volume{2}; }
Cylinder(3) = {bend, 0, 0, 0, outletLeg, 0, radius};

middle = outletLeg/2;
Cylinder(4) = {
    bend, middle - plateThickness/2, 0, 0, plateThickness, 0, plateRadius
};
Rotate {{0, 0, 1}, {bend, middle, 0}, angle*Pi/180} { Volume{4}; }

far = 1000;
Box(5) = {-far, -far, 0, 2*far, 2*far, far};
BooleanUnion(6) = { Volume{1}; Delete; }{ Volume{2, 3}; Delete; };
BooleanDifference(7) = { Volume{6}; Delete; }{ Volume{4, 5}; Delete; };

// Each patch is what lies within a box
e = 0.01;
around = plateRadius + plateThickness/2;
mirror() = Surface In BoundingBox{-far, -far, -e, far, far, e};
inlet() = Surface In BoundingBox{-far, -far, -far, e - inletLeg, far, far};
outlet() = Surface In BoundingBox{-far, outletLeg - e, -far, far, far, far};
plate() = Surface In BoundingBox{
    bend - around, middle - around, -around, bend + around, middle + around, e
};
pipe() = Surface{:};
pipe() -= {mirror(), inlet(), outlet(), plate()};

Physical Surface("symmetryZ") = mirror();
Physical Surface("inlet") = inlet();
Physical Surface("outlet") = outlet();
Physical Surface("plateWall") = plate();
Physical Surface("pipeWall") = pipe();
Physical Volume("gas") = {7};

Mesh.MeshSizeMax = 7/refine;
Mesh.ScalingFactor = 0.001;
Mesh.MshFileVersion = 2.2;
