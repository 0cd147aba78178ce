// SPDX-License-Identifier: GPL-3.0-or-later
// Transforms between the nodes and the Hermite modes of each lane's own frame.
// They go one axis at a time, and take the nodes a plane of constant x at a
// time. Highway includes this file once for each instruction set.

#if defined(hermiteTransform_inl_H) == defined(HWY_TARGET_TOGGLE)
#ifdef hermiteTransform_inl_H
#undef hermiteTransform_inl_H
#else
#define hermiteTransform_inl_H
#endif

#include "laneAlgebra-inl.H"

#include <cmath>
#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE::inLanes
{

//- Hands out a work space piece by piece
struct workSpace
{
    doubles* start;
    std::size_t used = 0;

    doubles* take(const int size)
    {
        used += size;
        return start ? start + used - size : nullptr;
    }

    //- A tile may run over the last row or column
    laneMatrix matrix(const int nRows, const int nColumns)
    {
        return {
            take((nRows + tileRows) * (nColumns + tileRows)),
            nColumns + tileRows};
    }
};

//- For each axis, at each of its nodes
struct hermiteFrame
{
    const nodeLines& grid;
    const int degree;

    //- c^2, and exp(-c^2)/sqrt(pi T)
    std::array<doubles*, 3> speedSqr{};
    std::array<doubles*, 3> gaussian{};

    //- The polynomials times the nodes' weights, and times the Gaussian. An
    //  even axis has the even ones only.
    std::array<laneMatrix, 3> tests{};
    std::array<laneMatrix, 3> functions{};

    hermiteFrame(const nodeLines& lines, const int top, workSpace& work)
        : grid(lines), degree(top)
    {
        for (int axis = 0; axis < 3; ++axis)
        {
            speedSqr[axis] = work.take(grid.size(axis));
            gaussian[axis] = work.take(grid.size(axis));
            tests[axis] = work.matrix(grid.size(axis), count(axis, degree));
            functions[axis] = work.matrix(grid.size(axis), count(axis, degree));
        }
    }

    int step(const int axis) const { return grid.even[axis] ? 2 : 1; }

    int column(const int axis, const int n) const
    {
        return n >> int(grid.even[axis]);
    }

    //- Of the polynomials up to a degree
    int count(const int axis, const int top) const
    {
        return column(axis, top) + 1;
    }

    void moveTo(const doubles (&U)[3], const doubles T) const
    {
        const doubles perSpeed = Set(d, 1) / Sqrt(T);
        for (int axis = 0; axis < 3; ++axis)
        {
            for (int i = 0; i < grid.size(axis); ++i)
            {
                const doubles c =
                    (Set(d, grid.nodes[axis][i]) - U[axis]) * perSpeed;
                speedSqr[axis][i] = c * c;
                gaussian[axis][i] = Exp(d, Max(Neg(c * c), Set(d, -200)))
                                    * perSpeed * Set(d, M_2_SQRTPI / 2);
                setPolynomials(axis, i, c);
            }
        }
    }

private:
    HWY_INLINE void setPolynomials(int axis, int i, const doubles c) const
    {
        doubles before = Zero(d);
        doubles H = Set(d, 1);
        for (int n = 0; n <= degree; ++n)
        {
            if (n % step(axis) == 0)
            {
                tests[axis](i, column(axis, n)) =
                    H * Set(d, grid.weights[axis][i]);
                functions[axis](i, column(axis, n)) = H * gaussian[axis][i];
            }
            const doubles next = Set(d, std::sqrt(2.0 / (n + 1))) * c * H
                                 - Set(d, std::sqrt(n / (n + 1.0))) * before;
            before = H;
            H = next;
        }
    }
};

class hermiteTransform
{
    const hermiteFrame& frame_;
    const nodeLines& grid_;
    const hermiteModes& modes_;
    const int nY_;
    const int nZ_;

    //- A plane in nodes along y and modes along z; then in modes along both
    const laneMatrix halfway_;
    const laneMatrix planeModes_;

    doubles& inPlane(const hermiteMode& mode) const
    {
        return planeModes_(
            frame_.column(1, mode[1]), frame_.column(2, mode[2]));
    }

    //- The nodes along z of a tile of lines
    nodeLines::span longestLine(const int i, const int j) const
    {
        const nodeLines::span* line = &grid_.lines[i * grid_.size(1) + j];
        return *std::max_element(
            line, line + std::min(tileRows, grid_.size(1) - j),
            [](const nodeLines::span& a, const nodeLines::span& b)
            { return a.last - a.first < b.last - b.first; });
    }

public:
    doubles* const amplitudes;

    hermiteTransform(
        const hermiteFrame& frame, const hermiteModes& modes, workSpace& work)
        : frame_(frame), grid_(frame.grid), modes_(modes),
          nY_(frame.count(1, modes.degree())),
          nZ_(frame.count(2, modes.degree())),
          halfway_(work.matrix(grid_.size(1), nZ_)),
          planeModes_(work.matrix(nY_, nZ_)),
          amplitudes(work.take(modes.size()))
    {
    }

    void clear() const { std::fill_n(amplitudes, modes_.size(), Zero(d)); }

    //- Adds the moments of plane i, whose values are zero off the grid
    HWY_NOINLINE void addMoments(const int i, const laneMatrix values) const
    {
        const auto [first, last] = grid_.planes[i];
        for (int j = first; j < last; j += tileRows)
        {
            const nodeLines::span z = longestLine(i, j);
            multiplyRows(
                values.from(j, z.first), frame_.tests[2].from(z.first, 0),
                z.last - z.first, nZ_, halfway_.from(j, 0));
        }
        for (int n = 0; n < nY_; n += tileRows)
        {
            multiplyRows(
                frame_.tests[1].from(first, n).transposed(),
                halfway_.from(first, 0), last - first,
                frame_.count(2, modes_.degree() - n * frame_.step(1)),
                planeModes_.from(n, 0));
        }
        for (int m = 0; m < modes_.size(); ++m)
        {
            const hermiteMode& mode = modes_[m];
            amplitudes[m] = MulAdd(
                frame_.tests[0](i, frame_.column(0, mode[0])), inPlane(mode),
                amplitudes[m]);
        }
    }

    //- Sets, or adds to, plane i the function with these coefficients
    template<bool adds>
    HWY_NOINLINE void evaluate(
        const int i, const doubles* coefficients, const laneMatrix values) const
    {
        std::fill_n(planeModes_.data, nY_ * planeModes_.rowStride, Zero(d));
        for (int m = 0; m < modes_.size(); ++m)
        {
            const hermiteMode& mode = modes_[m];
            inPlane(mode) = MulAdd(
                frame_.functions[0](i, frame_.column(0, mode[0])),
                coefficients[m], inPlane(mode));
        }
        const auto [first, last] = grid_.planes[i];
        for (int n = 0; n < nZ_; n += tileRows)
        {
            multiplyRows(
                planeModes_.from(0, n).transposed(),
                frame_.functions[1].from(first, 0).transposed(),
                frame_.count(1, modes_.degree() - n * frame_.step(2)),
                last - first, halfway_.from(first, n).transposed());
        }
        for (int j = first; j < last; j += tileRows)
        {
            const nodeLines::span z = longestLine(i, j);
            multiplyRows<adds>(
                halfway_.from(j, 0),
                frame_.functions[2].from(z.first, 0).transposed(), nZ_,
                z.last - z.first, values.from(j, z.first));
        }
    }
};

} // namespace Foam::kernels::HWY_NAMESPACE::inLanes
HWY_AFTER_NAMESPACE();

#endif
