// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeNames.H"

#include "IOdictionary.H"
#include "Time.H"

namespace Foam
{
namespace
{

struct timeAccess : Time
{
    using Time::precision_;
    using Time::startTimeIndex_;
};

void addDigits(Time& time, const scalar tolerance)
{
    constexpr int mostDigits = 17;
    const auto error = [&]
    { return mag(readScalar(Time::timeName(time.value())) - time.value()); };
    while (timeAccess::precision_ < mostDigits && error() > tolerance)
    {
        ++timeAccess::precision_;
    }
    time.setTime(time.value(), time.timeIndex());
}

} // namespace

void nameStartTime(Time& time)
{
    const instant nearest = time.findClosestTime(time.value());
    if (nearest.value() == time.value() && nearest.name() != time.constant()
        && readScalar(time.timeName()) != time.value())
    {
        addDigits(time, 0);
        const IOdictionary stored(IOobject(
            "time", time.timeName(), "uniform", time, IOobject::READ_IF_PRESENT,
            IOobject::NO_WRITE, false));
        const auto index = stored.getOrDefault<label>("index", 0);
        time.setTime(time.value(), index);
        time.*(&timeAccess::startTimeIndex_) = index;
    }
}

void nameTime(Time& time)
{
    if (mag(readScalar(time.timeName()) - time.value())
        > 0.1 * time.deltaTValue())
    {
        addDigits(time, 0.1 * time.deltaTValue());
    }
}

} // namespace Foam
