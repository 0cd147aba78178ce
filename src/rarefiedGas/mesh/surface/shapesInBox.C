// SPDX-License-Identifier: GPL-3.0-or-later

#include "shapesInBox.H"
#include "gatherAll.H"
#include "globalIndex.H"

Foam::boundBox Foam::boxAround(const UList<pointField>& shapes)
{
    boundBox box(boundBox::invertedBox);
    for (const pointField& corners : shapes)
    {
        box.add(corners);
    }
    return box;
}

Foam::labelList Foam::shapesInBox(
    const globalIndex& numbering, const UList<pointField>& ownShapes,
    const std::vector<isometry>& images, const boundBox& box)
{
    // Points that should coincide may be this share of a face apart
    constexpr scalar slack = 0.02;

    boundBox roomy(box);
    if (!roomy.empty())
    {
        roomy.inflate(slack);
    }
    const pointField lows(gatherAll(pointField(1, roomy.min())));
    const pointField highs(gatherAll(pointField(1, roomy.max())));

    List<labelList> found(UPstream::nProcs());
    for (const isometry& image : images)
    {
        List<boundBox> boxes(ownShapes.size(), boundBox::invertedBox);
        boundBox all(boundBox::invertedBox);
        forAll(ownShapes, i)
        {
            for (const point& corner : ownShapes[i])
            {
                boxes[i].add(image(corner));
            }
            all.add(boxes[i]);
        }
        forAll(found, rank)
        {
            const boundBox wanted(lows[rank], highs[rank]);
            DynamicList<label> inside;
            for (label i = 0; all.overlaps(wanted) && i < boxes.size(); ++i)
            {
                if (boxes[i].overlaps(wanted))
                {
                    inside.append(numbering.toGlobal(i));
                }
            }
            labelList both(found[rank].size() + inside.size());
            const auto end = std::set_union(
                found[rank].begin(), found[rank].end(), inside.begin(),
                inside.end(), both.begin());
            found[rank] = SubList<label>(both, label(end - both.begin()));
        }
    }

    List<labelList> answers;
    Pstream::exchange<labelList, label>(found, answers);
    DynamicList<label> numbers;
    for (const labelList& answer : answers)
    {
        numbers.append(answer);
    }
    return labelList(numbers);
}
