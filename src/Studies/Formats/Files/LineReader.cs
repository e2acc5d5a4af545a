using System.Text;

namespace Geotherm.Studies.Formats;

/// <summary>
/// Reads a stream line by line. Unlike <see cref="TextReader.ReadLine"/>, it gives up on a line that never ends.
/// </summary>
internal sealed class LineReader(TextReader reader, string source)
{
    private readonly StringBuilder _line = new();
    private int _linesRead;
    private bool _endedInReturn;

    /// <summary>
    /// The next line, or null at the end. It never looks past the line's end, where a pipe may have nothing yet.
    /// </summary>
    /// <exception cref="InputException">The line is too long.</exception>
    public string? Next()
    {
        _line.Clear();
        int next = reader.Read();
        for (next = _endedInReturn && next == '\n' ? reader.Read() : next; next is not (-1 or '\n' or '\r'); next = reader.Read())
        {
            if (_line.Append((char)next).Length > TextFile.MaxLineLength)
            {
                throw new InputException(
                    TooLarge, new Location(source, _linesRead + 1),
                    $"The line is longer than the limit of {TextFile.MaxLineLength} characters.");
            }
        }

        _endedInReturn = next == '\r';
        _linesRead++;
        return next == -1 && _line.Length == 0 ? null : _line.ToString();
    }
}
