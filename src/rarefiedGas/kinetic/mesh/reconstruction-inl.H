// SPDX-License-Identifier: GPL-3.0-or-later
// The transport scheme's reconstruction, for any kind of value: a block of
// nodes, a list of moments, or a weight. With the differences d_k = f_k - f to
// the cell's neighbours, near and far,
//
//     gradient = sum_k weight_k d_k
//     f on side s = f + gradient . offset_s + blend_s d_s
//
// This is included within a namespace, and has no guard: Highway's kernels need
// a copy that is compiled for each instruction set.

//- With nSides, the cell has just so many and no far neighbours, and all stays
//  in registers
template<int D, class Value, int nSides = 0>
struct reconstruction
{
    static constexpr int width = 3 * D + 1;

    const int first;
    const int* const neighbours;
    const double* const sides;

    const Value value;
    Value gradient[D];

    //- valueOf(row) gives that of a cell or of a ghost
    template<class Field>
    [[gnu::always_inline]] reconstruction(
        const transportStencil& stencil, const int cell, const Field& valueOf)
        : first(stencil.firstSide[cell]),
          neighbours(stencil.neighbour.data() + first),
          sides(stencil.sideData.data() + std::ptrdiff_t(first) * width),
          value(valueOf(cell))
    {
        const int count = nSides ? nSides : stencil.firstSide[cell + 1] - first;
        for (Value& component : gradient)
        {
            component = Value(0.0);
        }
#pragma GCC unroll 6
        for (int k = 0; k < count; ++k)
        {
            add(valueOf(neighbours[k]), sides + k * width + 2 * D);
        }
        for (int far = stencil.firstFar[cell];
             !nSides && far < stencil.firstFar[cell + 1]; ++far)
        {
            add(valueOf(stencil.farRow[far]), stencil.farWeight(far));
        }
    }

    [[gnu::always_inline]] void add(const Value& other, const double* weight)
    {
        const Value difference = other - value;
        for (int i = 0; i < D; ++i)
        {
            gradient[i] += difference * weight[i];
        }
    }

    //- From the cell to a side, which has this value beyond it
    [[gnu::always_inline]] Value
    changeTo(const int side, const Value& beyond) const
    {
        const double* data = sides + (side - first) * width;
        Value change = (beyond - value) * data[3 * D];
        for (int i = 0; i < D; ++i)
        {
            change += gradient[i] * data[D + i];
        }
        return change;
    }
};
