// SPDX-License-Identifier: GPL-3.0-or-later

#include "OSspecific.H"
#include "foamTesting.H"
#include "pointTable.H"
#include "scalarField.H"

namespace Foam
{
namespace
{

//- A table in parts of one point each, whose record is its x
class tableInParts : public testing::Test
{
protected:
    static constexpr label nParts = 6;
    const fileName folder = testing::TempDir() + "pointTable" + name(pid());
    scalarField values;

    fileName part(const label i) const { return folder / "table." + name(i); }

    void SetUp() override
    {
        mkDir(folder);
        for (label i = 0; i < nParts; ++i)
        {
            ASSERT_EQ(
                pointTable::write(
                    part(i), pointField(1, point(i, 0, 0)), 1,
                    [=](label, double* record) { *record = i; }),
                "");
        }
    }

    void TearDown() override { rmDir(folder); }

    std::string read(const pointField& points)
    {
        values = scalarField(points.size(), -1);
        return pointTable::read(
            folder / "table", nParts, points, scalarField(points.size(), 0.1),
            1,
            [&](const label i, const double* record) { values[i] = *record; });
    }
};

TEST_F(tableInParts, EveryPartIsReached)
{
    for (label i = 0; i < nParts; ++i)
    {
        EXPECT_EQ(read(pointField(1, point(i, 0, 0))), "");
        EXPECT_EQ(values[0], i);
    }
    EXPECT_EQ(read(pointField(1, point(0, 1, 0))), "it is from another mesh");
}

TEST_F(tableInParts, NoPartIsOpenedOnceAllPointsAreFound)
{
    ASSERT_EQ(pointTable::writeFile(part(3), "?"), "");
    EXPECT_EQ(read(pointField(1, point(0, 0, 0))), "");
    EXPECT_EQ(
        read(pointField(1, point(3, 0, 0))), "its file table.3 is truncated");
}

} // namespace
} // namespace Foam
