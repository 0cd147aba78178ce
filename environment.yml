# All that the build, the tutorials and the tests need, without root:
# see docs/install.md
name: rarefiedFoam
channels:
  - conda-forge
  - nodefaults
dependencies:
  - openfoam=2412
  - gxx_linux-64=13
  - make
  - pkg-config
  - eigen>=3.4,<6
  - libhwy>=1.0
  - zlib
  - python>=3.10
  - numpy
  - matplotlib-base
  - gmsh
  - gtest
  - pytest
  - pytest-xdist
  - scipy
