// SPDX-License-Identifier: GPL-3.0-or-later
// The course of a boltzmannFoam run: its controls, and when it writes and ends

#ifndef boltzmannRun_H
#define boltzmannRun_H

#include "balances.H"
#include "boltzmannScheme.H"
#include "gasDoubts.H"
#include "IOdictionary.H"
#include "nodeOutput.H"
#include "resultWriter.H"
#include "steadyControls.H"
#include "stopSignal.H"

namespace Foam
{

//- constant/boltzmannProperties
class boltzmannProperties : public IOdictionary
{
public:
    explicit boltzmannProperties(const fvMesh& mesh);

    bool steady() const;

    //- The memory of the mode's scheme, in distributions
    scalar schemeCopies() const;

    std::unique_ptr<boltzmannScheme>
    makeScheme(kineticGas& gas, Time& time, const checkpoint& start) const;
};

class boltzmannRun
{
    Time& time_;
    kineticGas& gas_;
    boltzmannScheme& scheme_;
    kineticOutput output_;
    nodeOutput nodes_;
    resultWriter writer_;
    stopSignal signal_;
    gasDoubts doubts_;

    label nCheckpoints_;
    bool isWatched_;

    //- What has stopped the run before its end, if anything
    std::string stoppedBy_;

    // Of the last results, which the scheme's conclusion may disturb
    bool ended_ = false;
    momentRows lastFaces_;
    balances lastBalances_;

    void noteEnd(const flowMoments& results);

    //- The fields, which must be set, and the checkpoint
    void store(const flowMoments& results, bool last);

    //- A function object has ended the run, and may have written the fields
    void completeStop();

public:
    boltzmannRun(
        Time& time, const dictionary& controls, kineticInput& input,
        kineticGas& gas, boltzmannScheme& scheme);

    //- After a step: writes if that is due, and ends the run if that is
    void write();

    //- Logs the closing summary and returns the exit status
    int finish();

    // The two parts of that

    int summarise();
    static void logEnd(const Time& time);

    //- After the summary: one more step, whose fields are not written
    void stepOn();
};

} // namespace Foam

#endif
