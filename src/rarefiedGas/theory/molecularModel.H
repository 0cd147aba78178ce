// SPDX-License-Identifier: GPL-3.0-or-later
// How the molecules of a monatomic gas collide, at any temperature. Its
// viscosity at the reference temperature is that of hard spheres, so k keeps
// its meaning. docs/coefficients.md lists the keywords.

#ifndef molecularModel_H
#define molecularModel_H

#include "dictionary.H"
#include "linearCollisions.H"

namespace Foam
{

class molecularModel
{
    std::string description_;

    //- Null for a relaxation model
    std::shared_ptr<const scatteringLaw> law_;
    scalar lawFactor_ = 1;

    scalar viscosityExponent_ = 0.5;
    scalar Pr_ = 1;

public:
    //- In K, unless the entries give another
    static constexpr scalar usualTemperature = 300;

    explicit molecularModel(const dictionary& dict);

    //- With its parameters, for the log
    const std::string& description() const { return description_; }

    //- T is over the reference temperature
    linearCollisions at(scalar T) const;
};

} // namespace Foam

#endif
