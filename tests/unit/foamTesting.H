// SPDX-License-Identifier: GPL-3.0-or-later
// What the unit tests share: dictionaries from text, and OpenFOAM's errors.

#ifndef foamTesting_H
#define foamTesting_H

#include "StringStream.H"
#include "dictionary.H"

#include <gtest/gtest.h>

namespace Foam
{

inline dictionary parsed(const std::string& text)
{
    IStringStream stream(text);
    return {stream};
}

//- Whether the action stops with a fatal error that contains the text
template<class Action>
testing::AssertionResult stopsWith(const std::string& text, Action action)
{
    FatalError.throwExceptions();
    FatalIOError.throwExceptions();
    try
    {
        action();
    }
    catch (const error& failure)
    {
        const std::string message = failure.message();
        return testing::AssertionResult(message.find(text) != std::string::npos)
               << "the error was: " << message;
    }
    return testing::AssertionFailure() << "there was no error";
}

} // namespace Foam

#endif
