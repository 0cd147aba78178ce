// SPDX-License-Identifier: GPL-3.0-or-later
// While it lives, overflow does not trap and subnormal numbers are zero. The
// far tails of a distribution produce both, in lanes that are then discarded.

#ifndef quietArithmetic_H
#define quietArithmetic_H

#include <cfenv>

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace Foam
{

class quietArithmetic
{
    std::fenv_t saved_{};

public:
    quietArithmetic()
    {
        std::feholdexcept(&saved_);
#ifdef __SSE__
        constexpr unsigned flushSubnormals = 0x8040;
        _mm_setcsr(_mm_getcsr() | flushSubnormals);
#endif
    }

    quietArithmetic(const quietArithmetic&) = delete;
    quietArithmetic& operator=(const quietArithmetic&) = delete;

    ~quietArithmetic()
    {
        std::fesetenv(&saved_);
    }
};

} // namespace Foam

#endif
