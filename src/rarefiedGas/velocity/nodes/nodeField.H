// SPDX-License-Identifier: GPL-3.0-or-later
// One value per velocity node and row, where a row is a cell, a boundary face
// or a function of velocity. The layout is [block][row][nodesPerBlock]: the
// whole mesh of one block stays in cache while it is transported.

#ifndef nodeField_H
#define nodeField_H

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>

namespace Foam
{

constexpr int nodesPerBlock = 16;

//- Main memory streams only in long runs, so a pass over all blocks takes this
//  many rows at a time. They still fit the last-level cache.
constexpr int rowsPerRun = 128;

//- The least value of a distribution, so that its logarithm exists
constexpr double distributionFloor = 1e-25;

//- The fraction of its value that a node keeps, whatever an update asks for
constexpr double keptFraction = 0.1;

//- Some rows of a nodeField
template<class Type>
struct nodeRows
{
    Type* data = nullptr;
    std::ptrdiff_t blockStride = 0;
    int nBlocks = 0;
    int nRows = 0;

    Type* at(int block, int row) const
    {
        return data + block * blockStride + std::ptrdiff_t(row) * nodesPerBlock;
    }

    Type& operator()(int row, int node) const
    {
        return at(node / nodesPerBlock, row)[node % nodesPerBlock];
    }

    nodeRows rows(int first, int count) const
    {
        return {at(0, first), blockStride, nBlocks, count};
    }

    nodeRows blocks(int first, int count) const
    {
        return {at(first, 0), blockStride, count, nRows};
    }

    operator nodeRows<const Type>() const
    {
        return {data, blockStride, nBlocks, nRows};
    }
};

using nodeView = nodeRows<double>;
using constNodeView = nodeRows<const double>;

//- The first half of a float: its range, and an error of 0.4%
using shortFloat = std::uint16_t;

//- Zeroed memory aligned for any vector unit, on huge pages if it is large
void* allocateAligned(std::size_t bytes);

template<class Type>
class alignedArray
{
    struct release
    {
        void operator()(Type* data) const { std::free(data); }
    };

    std::unique_ptr<Type, release> data_;

public:
    explicit alignedArray(std::size_t size = 0)
        : data_(static_cast<Type*>(allocateAligned(size * sizeof(Type))))
    {
    }

    Type* data() const { return data_.get(); }
};

template<class Type>
class nodeArray
{
    alignedArray<Type> values_;
    nodeRows<Type> all_;

public:
    explicit nodeArray(int nBlocks = 0, int nRows = 0)
        : values_(std::size_t(nBlocks) * nRows * nodesPerBlock),
          all_{
              values_.data(), std::ptrdiff_t(nRows) * nodesPerBlock, nBlocks,
              nRows}
    {
    }

    nodeRows<Type> all() { return all_; }
    nodeRows<const Type> all() const { return all_; }

    nodeRows<Type> rows(int first, int count)
    {
        return all_.rows(first, count);
    }

    nodeRows<const Type> rows(int first, int count) const
    {
        return all_.rows(first, count);
    }

    Type& operator()(int row, int node) { return all_(row, node); }
    Type operator()(int row, int node) const { return all_(row, node); }
};

class nodeField : public nodeArray<double>
{
public:
    explicit nodeField(int nBlocks = 0, int nRows = 0)
        : nodeArray(nBlocks, nRows)
    {
    }
};

} // namespace Foam

#endif
