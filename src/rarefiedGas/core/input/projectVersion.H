// SPDX-License-Identifier: GPL-3.0-or-later
// The version of rarefiedFoam. For the preprocessor, etc/wmake.mk defines
// RAREFIED_FOAM as 10000 major + 100 minor + patch.

#ifndef projectVersion_H
#define projectVersion_H

#include <string>

namespace Foam
{

//- Of the library that is loaded, as in etc/version
std::string rarefiedFoamVersion();

} // namespace Foam

#endif
