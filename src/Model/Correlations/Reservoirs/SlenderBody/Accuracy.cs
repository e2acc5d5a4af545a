namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>The settings behind one of GEOPHIRES-X's five levels of accuracy.</summary>
/// <param name="TablePoints">In the tables of the cylinder source and the finite-length correction.</param>
/// <param name="QuadraturePoints">In the integral behind each point of those tables.</param>
/// <param name="LineFourier">The Fourier number of the radius from which a line source stands for the cylinder.</param>
/// <param name="FiniteFourier">The Fourier number of the length from which an element's ends matter.</param>
/// <param name="NeighbourFourier">The Fourier number of the distance below which GEOPHIRES-X ignores a neighbour.</param>
/// <param name="Pieces">Into which a neighbour is cut to sum its effect.</param>
internal readonly record struct Accuracy(
    int TablePoints, int QuadraturePoints, double LineFourier, double FiniteFourier, double NeighbourFourier, int Pieces)
{
    public static Accuracy OfLevel(int level) => level switch
    {
        1 => new(25, 200, 25, 0.05, 0.1, 3),
        2 => new(50, 400, 50, 0.01, 0.04, 4),
        3 => new(100, 500, 100, 0.004, 0.02, 5),
        4 => new(200, 1000, 200, 0.002, 0.01, 10),
        _ => new(400, 2000, 400, 0.001, 0.005, 20),
    };
}
