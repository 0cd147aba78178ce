// SPDX-License-Identifier: GPL-3.0-or-later
// Takes a flow through OpenFOAM's time loop, an iteration a step, and says how
// it ended.

#ifndef kgfRun_H
#define kgfRun_H

#include "kgfFields.H"
#include "resultWriter.H"
#include "validityReport.H"

namespace Foam
{

class Time;

class kgfRun
{
    Time& time_;
    const kgfProblem& problem_;
    kgfFlow& flow_;
    kgfFields& fields_;
    resultWriter writer_;

    //- Of the leading order, which the second stage can be judged by
    std::unique_ptr<validityReport> leadingValidity_;
    std::unique_ptr<wallForces> leadingForces_;

    bool wasStopped_ = false;

    //- A function object has ended the run, and may have written the fields
    void completeStop(const word& order);

    //- Stop the program with the likely cause and the remedy
    void explainFailure(const char* what) const;
    bool isAtEnd() const;
    void write(bool last);
    void writeAndEnd();

public:
    kgfRun(
        Time& time, const kgfProblem& problem, kgfFlow& flow,
        kgfFields& fields);

    //- Iterate until the residuals and the estimated errors meet
    //  residualControl, and the balances hold. Otherwise stop the
    //  program with the reason.
    void converge(const word& order);

    //- Write the result and the closing summary
    void finish();

    //- Whether a function object ended the run. The two above then do nothing.
    bool wasStopped() const { return wasStopped_; }
};

} // namespace Foam

#endif
