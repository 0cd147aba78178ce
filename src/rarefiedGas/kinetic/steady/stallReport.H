// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef stallReport_H
#define stallReport_H

#include "pseudoTime.H"

namespace Foam
{

//- Why a steady run has not converged, and what to do about it
std::string stallReport(
    const steadyIteration& iteration, const pseudoTime& steps,
    const steadyControls& controls);

} // namespace Foam

#endif
