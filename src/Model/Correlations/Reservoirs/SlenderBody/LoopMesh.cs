using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>A straight piece of a well.</summary>
internal readonly record struct Element(Point Centre, Point Along, double LengthM);

/// <summary>The elements of a loop: down the injector, up the producer, then each lateral in the direction of flow.</summary>
internal sealed class LoopMesh
{
    private Element[] _elements = [];
    private Point _pen;

    public ReadOnlySpan<Element> Elements => _elements.AsSpan(0, Count);

    public int Count { get; private set; }

    public int PerWell { get; private set; }

    public int PerLateral { get; private set; }

    public int Laterals { get; private set; }

    public double WellLengthM { get; private set; }

    public double MeanLateralLengthM { get; private set; }

    public bool IsLateral(int element) => element >= 2 * PerWell;

    public void Build(in LoopShape shape)
    {
        Scratch.Take(ref _elements, (int)shape.Elements);
        (Count, Laterals, _pen) = (0, shape.Laterals, default);
        Point junction = shape.Junction, across = new(0, shape.WellSpacingM, 0), rise = new(0, 0, -shape.ElementM);
        LineTo(new Point(0, 0, shape.VerticalM), (int)shape.VerticalElements);
        LineTo(junction, (int)shape.InclinedElements);
        PerWell = Count;
        for (int i = PerWell - 1; i >= 0; i--)
        {
            _elements[Count++] = new Element(_elements[i].Centre + across, -1 * _elements[i].Along, _elements[i].LengthM);
        }

        int straight = (int)shape.StraightElements;
        for (int lateral = 0; lateral < Laterals; lateral++)
        {
            double offsetM = (shape.WellSpacingM / 2) + (shape.LateralSpacingM * (lateral - ((Laterals - 1) / 2.0)));
            Point start = junction + (3 * shape.ElementM * shape.Direction) + new Point(0, offsetM, 0);
            Point run = shape.StraightM * shape.Direction;
            _pen = junction;
            LineTo(start, 2);
            LineTo(start + run, straight);
            LineTo(start + run + (2 * rise), 2);
            LineTo(start + (1.0 / straight * run) + (2 * rise), straight - 1);
            LineTo(junction + across, 2);
        }

        PerLateral = (Count - (2 * PerWell)) / Laterals;
        WellLengthM = LengthOf(Elements[..PerWell]);
        MeanLateralLengthM = LengthOf(Elements[(2 * PerWell)..]) / Laterals;
    }

    private static double LengthOf(ReadOnlySpan<Element> elements)
    {
        double sum = 0;
        foreach (ref readonly var element in elements)
        {
            sum += element.LengthM;
        }

        return sum;
    }

    private void LineTo(Point end, int pieces)
    {
        var along = 1.0 / pieces * (end - _pen);
        for (int i = 0; i < pieces; i++)
        {
            _elements[Count++] = new Element(_pen + ((i + 0.5) * along), along, along.Length);
        }

        _pen = end;
    }
}
