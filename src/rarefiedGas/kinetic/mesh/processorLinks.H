// SPDX-License-Identifier: GPL-3.0-or-later
// Swaps the rows of processor faces with the neighbouring ranks. A distribution
// goes in rounds of a few blocks: the rank works on one round while the next
// travels, and neither a message nor a buffer grows with the velocity grid.

#ifndef processorLinks_H
#define processorLinks_H

#include "blockRange.H"

#include <cstddef>
#include <functional>
#include <vector>

namespace Foam
{

class fvMesh;
class processorFvPatch;

class processorLinks
{
public:
    //- Whether any node of a block does, through any face of a patch
    struct crossing
    {
        bool enters = false;
        bool leaves = false;
    };

    //- For each processor patch that has faces, and each block
    using crossings = std::vector<std::vector<crossing>>;

    //- Rows of "width" numbers in blocks. The two arrays may be the same.
    struct rowArrays
    {
        const double* send;
        std::ptrdiff_t sendStride;
        double* receive;
        std::ptrdiff_t receiveStride;
        int width;

        //- If given, a block goes only the way that its nodes do
        const crossings* only = nullptr;

        crossing wayOf(const std::size_t link, const int block) const
        {
            return only ? (*only)[link][block] : crossing{true, true};
        }
    };

    using blockWork = std::function<void(const blockRange&)>;

private:
    struct link
    {
        const processorFvPatch* patch;

        //- Its first row
        std::ptrdiff_t start;
    };

    std::vector<link> links_;
    std::size_t nFaces_ = 0;

    //- The faces of the largest link of any rank
    std::ptrdiff_t largest_ = 1;

    std::vector<double> sent_;
    std::vector<double> received_;

    //- The same on every rank
    int blocksPerRound(int nBlocks, int width) const;

    void start(const rowArrays& rows, const blockRange& round);
    void unpack(const rowArrays& rows, const blockRange& round) const;

public:
    explicit processorLinks(const fvMesh& mesh);

    //- Its rows begin at "start"
    void add(const processorFvPatch& patch, int start);

    //- Calls "work", if given, for the blocks that have arrived. It may change
    //  both arrays in those, and must not communicate.
    void exchange(
        const rowArrays& rows, const blockRange& blocks,
        const blockWork& work = nullptr);
};

} // namespace Foam

#endif
