// SPDX-License-Identifier: GPL-3.0-or-later
// Writes the distribution at chosen nodes as ordinary cell fields, for the
// entry writeNodes of boltzmannProperties:
//
//     writeNodes all;
//     writeNodes ((0.5 0 0) (-0.5 0 0));   // the nodes nearest to these
//
// The field of node (i, j, k) is f_i_j_k, and its header notes its velocity.
// Velocities and f are in the paper's units in every case.

#ifndef nodeOutput_H
#define nodeOutput_H

#include "kineticTransport.H"

namespace Foam
{

class nodeOutput
{
    const kineticTransport& transport_;
    std::vector<label> nodes_;

public:
    nodeOutput(const dictionary& controls, const kineticTransport& transport);

    //- False if a file could not be written
    bool write() const;
};

} // namespace Foam

#endif
