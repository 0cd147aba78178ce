// SPDX-License-Identifier: GPL-3.0-or-later
// Searches for good Korobov generators and prints the source file
// src/rarefiedGas/collision/projection/korobovTable.C.

#include "korobovLattice.H"

#include <cmath>
#include <iostream>
#include <random>

namespace
{

bool isPrime(const std::int64_t n)
{
    for (std::int64_t divisor = 2; divisor * divisor <= n; ++divisor)
    {
        if (n % divisor == 0)
        {
            return false;
        }
    }
    return true;
}

//- The best of all generators of a small lattice, or of a sample of them
Foam::korobovLattice bestLattice(const std::int64_t size)
{
    const std::int64_t nGenerators = size / 2 - 1;
    const std::int64_t nTrials =
        std::min(nGenerators, std::max<std::int64_t>(150, 20000000 / size));

    std::mt19937_64 random(size);
    Foam::korobovLattice best{size, 1};
    double least = HUGE_VAL;
    for (std::int64_t trial = 0; trial < nTrials; ++trial)
    {
        const std::int64_t pick = nTrials == nGenerators
                                      ? trial
                                      : std::int64_t(random() % nGenerators);
        const Foam::korobovLattice candidate{size, 2 + pick};
        const double error = candidate.errorCriterion();
        if (error < least)
        {
            least = error;
            best = candidate;
        }
    }
    return best;
}

} // namespace

int main(int argc, char* argv[])
{
    if (argc > 1)
    {
        std::cout << "Usage: " << argv[0] << " > korobovTable.C\n"
                  << "Searches for the generators of the collision lattices "
                     "(under a minute).\n";
        return 0;
    }

    std::cout << "// SPDX-License-Identifier: GPL-3.0-or-later\n"
                 "// Written by korobovSearch: sizes and generators.\n\n"
                 "#include \"korobovLattice.H\"\n\n"
                 "const std::vector<Foam::korobovLattice>& "
                 "Foam::korobovLattice::table()\n{\n"
                 "    // clang-format off\n"
                 "    static const std::vector<korobovLattice> lattices{";

    // Prime sizes, eight to an octave, from 2^8 to 2^20
    for (int i = 64; i <= 160; ++i)
    {
        auto size = std::int64_t(std::exp2(i / 8.0));
        while (!isPrime(size))
        {
            ++size;
        }
        std::cout << (i % 4 ? " {" : "\n        {") << size << ", "
                  << bestLattice(size).generator << "},";
    }
    std::cout << "\n    };\n    // clang-format on\n    return lattices;\n}\n";
    return 0;
}
