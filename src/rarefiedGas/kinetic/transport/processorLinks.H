// SPDX-License-Identifier: GPL-3.0-or-later
// Swaps the rows of processor faces with the neighbouring ranks. A distribution
// goes in pieces, so neither a message nor a buffer grows with the velocity
// grid.

#ifndef processorLinks_H
#define processorLinks_H

#include "label.H"

#include <cstddef>
#include <vector>

namespace Foam
{

class processorFvPatch;

class processorLinks
{
    struct link
    {
        const processorFvPatch* patch;

        //- Its first row
        std::ptrdiff_t start;
    };

    //- The blocks that a link passes in one message
    struct piece
    {
        const processorFvPatch* patch;
        int firstBlock;
        int nBlocks;

        //- Of its numbers in a block, and in the buffers
        std::ptrdiff_t offset;
        std::ptrdiff_t length;
        std::ptrdiff_t place;
    };

    std::vector<link> links_;
    std::vector<double> sent_;
    std::vector<double> received_;

    //- Empty after the last round. Sizes the buffers.
    std::vector<piece> piecesOf(int round, int nBlocks, int width);

public:
    //- Its rows begin at "start"
    void add(const processorFvPatch& patch, int start);

    //- Rows of "width" numbers in nBlocks blocks. The two may be the same.
    void exchange(
        const double* send, std::ptrdiff_t sendStride, double* receive,
        std::ptrdiff_t receiveStride, int nBlocks, int width);
};

} // namespace Foam

#endif
