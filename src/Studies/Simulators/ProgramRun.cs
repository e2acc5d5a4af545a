using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Simulators;

/// <summary>A program and the limits of one run of it.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Words">The program's full path, then its arguments. No shell sees them.</param>
/// <param name="TimeLimit">How long one run may take.</param>
/// <param name="MaxBytes">How long its answer may be.</param>
/// <param name="AnswerFile">The file in its folder that holds the answer; null for standard output.</param>
internal sealed record OutsideProgram(
    string Name, IReadOnlyList<string> Words, TimeSpan TimeLimit, int MaxBytes, string? AnswerFile = null)
{
    /// <summary>The pattern of files that another version writes in place of the answer, and what to say of them.</summary>
    public (string Pattern, string Fault)? UnreadFiles { get; init; }
}

/// <summary>How a run ended.</summary>
/// <param name="Answer">What the program answered.</param>
/// <param name="Fault">Why there is no answer, to follow the program's name; null if there is one.</param>
/// <param name="LastWords">The end of what it printed beside its answer.</param>
internal sealed record RunEnd(byte[] Answer, string? Fault, string LastWords);

/// <summary>One run of a program in a scratch folder of its own. However it ends, neither outlives it.</summary>
internal sealed class ProgramRun : IDisposable
{
    private const int EndedBySigint = 130, EndedBySigterm = 143;

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(20), Grace = TimeSpan.FromSeconds(2);
    private static readonly PosixSignal[] Endings =
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    // While a signal is ending this process, no other thread may start a run that nobody would end.
    private static long _quietUntilMs;

    private readonly Lock _lock = new();
    private readonly OutsideProgram _program;
    private readonly PosixSignalRegistration[] _signals;
    private string? _folder;
    private Process? _process;
    private volatile bool _isEnded;

    private ProgramRun(OutsideProgram program)
    {
        _program = program;

        // The program is out of the terminal's reach, and a signal may end this process without unwinding it.
        _signals = Array.ConvertAll(Endings, signal => PosixSignalRegistration.Create(signal, _ => EndAtSignal()));
    }

    /// <exception cref="OperationCanceledException">The run was interrupted, which says nothing about the case.</exception>
    public static RunEnd Of(OutsideProgram program, byte[] input, CancellationToken cancellation)
    {
        using var run = new ProgramRun(program);
        using var watch = cancellation.Register(run.End);
        try
        {
            var end = run.Attend(input);
            return run._isEnded ? throw new OperationCanceledException(cancellation) : end;
        }
        catch (Exception failure) when (failure is Win32Exception or IOException or UnauthorizedAccessException)
        {
            return run._isEnded ? throw new OperationCanceledException(cancellation)
                : new([], "could not be run", SystemFailure.Cause(failure));
        }
    }

    public void Dispose()
    {
        End();
        Array.ForEach(_signals, signal => signal.Dispose());
        _process?.Dispose();
    }

    // The thread pool may be full of workers that wait for runs.
    private static Task OnOwnThread(Action work) => Task.Factory.StartNew(
        () =>
        {
            try
            {
                work();
            }
            catch (Exception closed) when (closed is IOException or ObjectDisposedException)
            {
                // A program need not read its input, and may be ended in mid-sentence.
            }
        },
        CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private RunEnd Attend(byte[] input)
    {
        var (process, folder) = Start();
        long started = Stopwatch.GetTimestamp();
        CapturedStream output = new(_program.AnswerFile is null ? _program.MaxBytes : 0), error = new(0);
        using Stream toInput = process.StandardInput.BaseStream,
            fromOutput = process.StandardOutput.BaseStream, fromError = process.StandardError.BaseStream;
        Task[] pipes =
        [
            OnOwnThread(() => output.Drain(fromOutput)),
            OnOwnThread(() => error.Drain(fromError)),
            OnOwnThread(() =>
            {
                using (toInput)
                {
                    toInput.Write(input);
                }
            }),
        ];

        var file = _program.AnswerFile is { } name ? new FileInfo(Path.Combine(folder, name)) : null;
        bool IsTooLong() => (file is null ? output.Length : LengthOf(file)) > _program.MaxBytes;
        bool isLate = false;
        while (!process.WaitForExit(Glance) && !isLate && !IsTooLong())
        {
            isLate = Stopwatch.GetElapsedTime(started) > _program.TimeLimit;
        }

        // A scheduler signals every process of a job. If this one's turn is about to come, the run was interrupted, not failed.
        if (process is { HasExited: true, ExitCode: EndedBySigint or EndedBySigterm })
        {
            SpinWait.SpinUntil(() => _isEnded, Grace);
        }

        // What the program left running would hold the pipes open.
        ProcessFamily.End(process);
        Task.WaitAll(pipes, Grace);
        string? fault = IsTooLong() ? $"passed the limit of {_program.MaxBytes >> 20} MB on its answer"
            : isLate ? $"passed its time limit of {Model.Figures.Round(_program.TimeLimit.TotalSeconds)} s"
            : process.ExitCode != 0 ? $"ended with exit status {process.ExitCode}"
            : file is not null && LengthOf(file) == 0 ? WhyNo(file)
            : null;
        string lastWords = error.LastLines() is "" && file is not null ? output.LastLines() : error.LastLines();
        return new(fault is not null ? [] : file is null ? output.Kept() : File.ReadAllBytes(file.FullName), fault,
            lastWords.Replace(folder, "."));
    }

    private string WhyNo(FileInfo answer) =>
        _program.UnreadFiles is var (pattern, fault) && answer.Directory!.EnumerateFiles(pattern).Any()
            ? fault
            : $"wrote no {answer.Name}";

    private static long LengthOf(FileInfo file)
    {
        file.Refresh();
        return file.Exists ? file.Length : 0;
    }

    private (Process Process, string Folder) Start()
    {
        lock (_lock)
        {
            if (_isEnded || Environment.TickCount64 < Volatile.Read(ref _quietUntilMs))
            {
                throw new OperationCanceledException();
            }

            _folder = Directory.CreateTempSubdirectory("geotherm-run-").FullName;
            return (_process = ProcessFamily.Start(_program.Words, _folder), _folder);
        }
    }

    private void EndAtSignal()
    {
        Volatile.Write(ref _quietUntilMs, Environment.TickCount64 + (long)Grace.TotalMilliseconds);
        End();
    }

    private void End()
    {
        lock (_lock)
        {
            if (_isEnded)
            {
                return;
            }

            _isEnded = true;
            if (_process is not null)
            {
                ProcessFamily.End(_process);
            }

            if (_folder is not null)
            {
                ScratchRemoval.Remove(_folder);
            }
        }
    }
}
