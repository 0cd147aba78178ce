// SPDX-License-Identifier: GPL-3.0-or-later
// Lets SIGTERM and SIGUSR1 end a run after its present step

#ifndef stopSignal_H
#define stopSignal_H

namespace Foam
{

class stopSignal
{
public:
    stopSignal();

    stopSignal(const stopSignal&) = delete;
    stopSignal& operator=(const stopSignal&) = delete;

    ~stopSignal();

    //- Whether any rank has got one of the signals
    bool received() const;
};

} // namespace Foam

#endif
