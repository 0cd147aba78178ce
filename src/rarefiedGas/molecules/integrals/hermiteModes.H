// SPDX-License-Identifier: GPL-3.0-or-later
// The products H_i(c_x) H_j(c_y) H_k(c_z) up to a total degree, of the Hermite
// polynomials that are orthonormal with the weight exp(-c^2)/sqrt(pi).
//
// They are numbered class by class, and within a class by rising degree. The
// class says which of i, j and k are odd; no rotation-invariant linear operator
// couples two classes.

#ifndef hermiteModes_H
#define hermiteModes_H

#include <array>
#include <vector>

namespace Foam
{

using hermiteMode = std::array<int, 3>;

inline int degreeOf(const hermiteMode& mode)
{
    return mode[0] + mode[1] + mode[2];
}

inline int classOf(const hermiteMode& mode)
{
    return mode[0] % 2 + 2 * (mode[1] % 2) + 4 * (mode[2] % 2);
}

inline hermiteMode operator+(const hermiteMode& a, const hermiteMode& b)
{
    return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}

inline hermiteMode operator-(const hermiteMode& a, const hermiteMode& b)
{
    return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

//- Calls action(mode) for each mode that is nowhere above the limit
template<class Action>
void forModesUpTo(const hermiteMode& limit, const Action& action)
{
    hermiteMode mode;
    for (mode[0] = 0; mode[0] <= limit[0]; ++mode[0])
    {
        for (mode[1] = 0; mode[1] <= limit[1]; ++mode[1])
        {
            for (mode[2] = 0; mode[2] <= limit[2]; ++mode[2])
            {
                action(mode);
            }
        }
    }
}

class hermiteModes
{
public:
    static constexpr int nClasses = 8;

private:
    int degree_;
    std::vector<hermiteMode> modes_;
    std::array<int, nClasses + 1> first_{};
    std::vector<int> places_;

    int flat(const hermiteMode& mode) const
    {
        return (mode[0] * (degree_ + 1) + mode[1]) * (degree_ + 1) + mode[2];
    }

public:
    //- Modes that are odd along an even axis are left out
    explicit hermiteModes(int degree, const std::array<bool, 3>& even = {});

    int degree() const { return degree_; }
    int size() const { return int(modes_.size()); }
    const hermiteMode& operator[](int i) const { return modes_[i]; }

    int first(int modeClass) const { return first_[modeClass]; }

    int count(int modeClass) const
    {
        return first_[modeClass + 1] - first_[modeClass];
    }

    //- Within its class
    int place(const hermiteMode& mode) const { return places_[flat(mode)]; }

    int number(const hermiteMode& mode) const
    {
        return first(classOf(mode)) + place(mode);
    }
};

//- H_0(c) to H_degree(c)
std::vector<double> hermitePolynomials(int degree, double c);

} // namespace Foam

#endif
