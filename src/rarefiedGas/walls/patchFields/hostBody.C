// SPDX-License-Identifier: GPL-3.0-or-later

#include "hostBody.H"
#include "sumOverRanks.H"

Foam::scalar Foam::hostBody::follow(
    const scalarField& areas, const scalarField& flux,
    const std::vector<heatLoss>& losses, const scalarField& conductance,
    const scalarField& sink, const scalarField& cells)
{
    // About the number of first cells that would span the gas
    constexpr scalar mostGain = 1e5;
    constexpr scalar mostChange = 0.2;

    const scalar cellSum = gSum(cells);
    if (cellSum == std::exchange(lastCells_, cellSum))
    {
        return T_;
    }

    // The faces' losses add up to one, but for what they give at T = 0
    heatLoss whole;
    scalar gain = sum(areas * (flux + conductance * sink));
    for (label i = 0; i < label(losses.size()); ++i)
    {
        whole.h += areas[i] * losses[i].h;
        whole.radiation += areas[i] * losses[i].radiation;
        gain -= areas[i] * losses[i].at(0);
    }
    whole = {sumOverRanks(whole.h), sumOverRanks(whole.radiation)};
    const scalar balanced =
        max(whole.balance(sumOverRanks(gain), gSum(areas * conductance)),
            0.01 * gMin(cells));
    if (T_ == 0)
    {
        return T_ = balanced;
    }

    const scalar step = balanced - T_;
    if (lastStep_ != 0)
    {
        gain_ =
            std::clamp(gain_ / (1 - min(step / lastStep_, 0.5)), 1.0, mostGain);
    }
    lastStep_ = step;
    gain_ = min(gain_, mostChange * T_ / max(mag(step), SMALL * T_));
    return T_ += gain_ * step;
}
