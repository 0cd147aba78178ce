// SPDX-License-Identifier: GPL-3.0-or-later
// Changes the gas's f by an approximate solution of
//
//     (shift - dR/df) change = R(f)
//
// in two parts. Sweeps, with the local terms' gain frozen, remove the error
// that varies within a free path. The moment system removes the slow rest.
//
// Call freeze(), sweep(), slowError() and correct(), in this order, and
// linearise() before slowError() whenever the gas has changed much.

#ifndef kineticPreconditioner_H
#define kineticPreconditioner_H

#include "frozenCollisions.H"
#include "kineticEquation.H"
#include "momentSystem.H"

namespace Foam
{

class kineticPreconditioner
{
    kineticEquation& equation_;
    kineticGas& gas_;

    //- For each cell
    std::vector<scalar> shift_;

    frozenCollisions frozen_;
    std::vector<int> order_;
    label nSweeps_ = 0;
    std::unique_ptr<momentSystem> system_;

    //- The moments of f when it was frozen, and after the sweeps
    momentRows start_;
    momentRows swept_;

    //- A run of rows
    nodeField change_;

    //- A wedge's turning term is transport: each sweep takes it anew
    void renew(wedgeTurning& turning);

public:
    explicit kineticPreconditioner(kineticEquation& equation);

    //- A rate for each cell, at first 0. This drops the moment system.
    void setShift(std::vector<scalar> shift);

    //- From now on; else the local terms are kept in single precision
    void keepWholePrecision() { frozen_.keepWholePrecision(); }

    //- Evaluates the local terms, for f with these moments. The stiffness costs
    //  half as much again, and must be new the first time.
    void freeze(const momentRows& moments, bool withNewStiffness);

    //- Returns the norms of R(f) and of its transport term. Past the least
    //  number of sweeps it stops when they have left little of R.
    kernels::sweepNorms sweep(label least, label most = 0);

    //- How many the last call took
    label nSweeps() const { return nSweeps_; }

    //- Builds the moment system about the f that was frozen
    void linearise(momentDamping damping = momentDamping::freeFlight);

    //- After the boundaries or the collisions have changed
    void dropSystem() { system_.reset(); }

    //- Null until linearise()
    const momentSystem* system() const { return system_.get(); }

    //- The amplitudes of the error that the sweeps have left
    gmresResult slowError();

    //- The moments of f when that was found
    const momentRows& swept() const { return swept_; }

    //- What the sweeps have changed of f
    nodeRows<const shortFloat> moved() const { return frozen_.moved(); }

    //- Adds these amplitudes to f, and returns its moments
    momentRows correct(const Eigen::MatrixXd& amplitudes);
};

} // namespace Foam

#endif
