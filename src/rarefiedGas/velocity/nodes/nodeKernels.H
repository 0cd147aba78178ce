// SPDX-License-Identifier: GPL-3.0-or-later
// Vectorised arithmetic on the rows of node fields. Arguments may alias.
// "functions" has one row per function of velocity, and "coefficients" holds
// functions.nRows numbers for each row of the result.

#ifndef nodeKernels_H
#define nodeKernels_H

#include "nodeField.H"

namespace Foam::kernels
{

//- sums[row][m] = sum over nodes of f[row] functions[m].
//  The number of blocks must be a multiple of four.
void project(constNodeView f, constNodeView functions, double* sums);

//- result += weight (coefficients . functions)
void addExpansion(
    nodeView result, constNodeView weight, constNodeView functions,
    const double* coefficients);

//- result = exp(coefficients . functions), not below the floor
void exponential(
    nodeView result, constNodeView functions, const double* coefficients);

//- result = log(f) - coefficients . functions
void logarithm(
    nodeView result, constNodeView f, constNodeView functions,
    const double* coefficients);

//- result = factors[row] x
void scaleRows(nodeView result, const double* factors, constNodeView x);

//- result += factors[row] x
void addScaledRows(nodeView result, const double* factors, constNodeView x);

//- result = x y
void multiply(nodeView result, constNodeView x, constNodeView y);

//- result = x/(y + |x|)
void saturatedRatio(nodeView result, constNodeView x, constNodeView y);

//- f *= exp(v) - 1, keeping it positive
void scaleByExpm1(nodeView f, constNodeView v);

//- result = a x + b y
void combine(
    nodeView result, double a, constNodeView x, double b, constNodeView y);

//- f += change, but f keeps at least the given fraction of itself
void addKeepingPositive(nodeView f, constNodeView change, double fraction);

//- f -= change, but by no more than the given share of f either way
void subtractUpTo(nodeView f, constNodeView change, double share);

//- change *= min(1, f/(enough full))
void fadeWhereEmpty(
    nodeView change, constNodeView f, constNodeView full, double enough);

//- With E(c) = exp(c . exponents) and P = coefficients . functions:
//  f += (E(to) + E(from) P) min(1, 2 f/E(from)), down to keptFraction of f.
//  The first of the 14 functions or fewer must be 1. The change is good to
//  1e-5.
void moveExponential(
    nodeView f, constNodeView exponents, const double* from, const double* to,
    constNodeView functions, const double* coefficients);

//- Leaves a loss up to fastest[row] f as it is, and bends a larger one smoothly
//  towards twice that. The stiffness, if it has rows, falls with it. Where it
//  exceeds that rate it is tripled first: one collision rules such nodes, and
//  several of them would each undo its whole imbalance.
void boundLoss(
    nodeView rate, nodeView stiffness, constNodeView f, const double* fastest);

//- Bends the loss likewise, for one that does not fall with f by itself. So the
//  stiffness rises.
void boundSteadyLoss(
    nodeView rate, nodeView stiffness, constNodeView f, const double* fastest);

void copy(nodeView result, constNodeView x);

//- result[i] = x[rows[i]]
void gatherRows(nodeView result, constNodeView x, const int* rows);

//- The instruction set in use
const char* vectorUnit();

} // namespace Foam::kernels

#endif
