// SPDX-License-Identifier: GPL-3.0-or-later
// A sparse linear map from the nodes of one grid to those of another

#ifndef nodeMap_H
#define nodeMap_H

#include "nodeField.H"

#include <vector>

namespace Foam::kernels
{

struct nodeMap
{
    struct term
    {
        int source;
        double weight;
    };

    //- For each node of the result, and one more: its first term
    std::vector<int> first{0};
    std::vector<term> terms;

    void append(const std::vector<term>& ofNode)
    {
        terms.insert(terms.end(), ofNode.begin(), ofNode.end());
        first.push_back(int(terms.size()));
    }

    double at(const int node, const double* values) const
    {
        double sum = 0;
        for (int i = first[node]; i < first[node + 1]; ++i)
        {
            sum += terms[i].weight * values[terms[i].source];
        }
        return sum;
    }
};

//- Room for the kernels, between grids of up to this size
class nodeMapWork
{
    alignedArray<double> values_;
    std::vector<int> slots_;

public:
    explicit nodeMapWork(int size);

    double* values() const { return values_.data(); }
    const int* slots() const { return slots_.data(); }
};

//- result = map(x)
void mapRows(
    const nodeMap& map, constNodeView x, nodeView result,
    const nodeMapWork& work);

//- The same for a positive x, such that "from" becomes "to" exactly:
//  result = map(x) + (to - map(from)) min(1, 2 map(x)/map(from))
void mapRowsLike(
    const nodeMap& map, constNodeView x, constNodeView from, constNodeView to,
    nodeView result, const nodeMapWork& work);

} // namespace Foam::kernels

#endif
