// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallVapour.H"
#include "kineticTransport.H"
#include "nodeKernels.H"

Foam::wallVapour::wallVapour(
    const kineticTransport& transport, const int start, const int size)
    : transport_(transport), start_(start),
      own_(transport.moments().grid().nBlocks(), size)
{
}

void Foam::wallVapour::set(const boundaryData& data)
{
    terms_ = data.exchange;
    walls_ = data.states;
    transport_.moments().setMaxwellian(own_.all(), walls_);
    std::vector<scalar> densities =
        transport_.massFlows(start_, own_.all(), -1);
    for (int i = 0; i < int(terms_.size()); ++i)
    {
        densities[i] =
            terms_[i].sticking * terms_[i].vapourPressure / walls_[i].T
            + terms_[i].outgassing
                  * mag(transport_.mesh().boundaryArea(start_ + i))
                  / densities[i];
    }
    kernels::scaleRows(own_.all(), densities.data(), own_.all());
}

void Foam::wallVapour::applyToChange(nodeView incoming) const
{
    std::vector<scalar> returned;
    for (const massExchange& face : terms_)
    {
        returned.push_back(1 - face.sticking);
    }
    kernels::scaleRows(incoming, returned.data(), incoming);
}

void Foam::wallVapour::apply(nodeView incoming, const bool isRotation) const
{
    applyToChange(incoming);
    std::vector<scalar> factors;
    for (const gasState& wall : walls_)
    {
        factors.push_back(isRotation ? wall.T : 1);
    }
    kernels::addScaledRows(incoming, factors.data(), own_.all());
}
