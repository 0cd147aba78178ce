// SPDX-License-Identifier: GPL-3.0-or-later

#include "../andersonMixingTest.C"
#include "../coefficientsTest.C"
#include "../dictionaryChecksTest.C"
#include "../gasPropertiesTest.C"
#include "../gmresTest.C"
#include "../pointTableTest.C"
#include "../releasedInterfaceTest.C"
#include "../wallGeometryTest.C"
