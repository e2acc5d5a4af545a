using Geotherm.Model.Numerics;

namespace Geotherm.Model.Wells;

/// <summary>A field that is drilled anew starts its history again.</summary>
internal static class Redrilling
{
    /// <summary>The first time step below the threshold, or 0 if there is none.</summary>
    public static int FirstBelow(Series values, double threshold)
    {
        var all = values.Values;
        for (int i = 0; i < all.Length; i++)
        {
            if (all[i] < threshold)
            {
                return i;
            }
        }

        return 0;
    }

    /// <summary>Repeats the first <paramref name="period"/> steps to the end.</summary>
    public static void Restart(Series values, int period)
    {
        var all = values.Values;
        for (int done = period; done < all.Length; done *= 2)
        {
            all[..Math.Min(done, all.Length - done)].CopyTo(all[done..]);
        }

        values.Pad();
    }
}
