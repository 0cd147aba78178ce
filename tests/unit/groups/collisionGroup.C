// SPDX-License-Identifier: GPL-3.0-or-later

#include "../collisionInvariantsTest.C"
#include "../collisionKernelTest.C"
#include "../collisionRatesTest.C"
#include "../galerkinTest.C"
#include "../momentBasisTest.C"
#include "../rotationTest.C"
#include "../sphericalGridTest.C"
#include "../twoFrameTest.C"
#include "../velocityGridTest.C"
