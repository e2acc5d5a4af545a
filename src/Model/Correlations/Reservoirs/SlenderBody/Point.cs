namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>A place or a displacement in metres, with depth counted downward from the surface.</summary>
internal readonly record struct Point(double X, double Y, double Depth)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y, a.Depth + b.Depth);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y, a.Depth - b.Depth);

    public static Point operator *(double scale, Point a) => new(scale * a.X, scale * a.Y, scale * a.Depth);

    public double Dot(Point other) => (X * other.X) + (Y * other.Y) + (Depth * other.Depth);
}
