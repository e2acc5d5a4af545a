using System.Net;

namespace Geotherm.Workbench.Tests;

public class JobTests
{
    [Theory]
    [InlineData("montecarlo", "samples", "1000001")]
    [InlineData("optimize", "budget", "1000001")]
    [InlineData("optimize", "samples", "4097")]
    public async Task Too_much_work_is_refused_before_it_starts(string analysis, string key, string value)
    {
        await using var bench = await Bench.Start();
        var draft = (await bench.Open(new { example = "egs-risk.toml" })).With(analysis, key, value);
        Assert.Contains($"is {value}, but must be", await bench.Refused(analysis, draft));
    }

    [Fact]
    public async Task A_job_shows_progress_and_holds_its_place_until_it_is_cancelled()
    {
        await using var bench = await Bench.Start(limits: new Limits { RunningJobs = 1 });
        var draft = await bench.LongSearch();
        var job = await bench.Follow(await bench.Ask("optimize", draft), until: job => job.Number("progress/done") > 0);
        Assert.Contains("still running", await bench.Refused("optimize", draft, HttpStatusCode.TooManyRequests));
        Assert.Equal("ok", (await bench.Ask("case", draft)).Text("status"));

        await bench.Client.DeleteAsync($"api/jobs/{job.Text("id")}");

        Assert.Equal("cancelled", (await bench.Follow(job)).Text("state"));
        var next = await bench.Follow(await bench.Ask("montecarlo", draft.With("montecarlo", "samples", "100")));
        Assert.Equal(("done", 100, 100), (next.Text("state"), next.Number("progress/done"), next.Number("progress/total")));
    }

    [Fact]
    public async Task A_job_that_runs_out_of_time_says_so()
    {
        await using var bench = await Bench.Start(limits: new Limits { JobTime = TimeSpan.FromSeconds(0.05) });
        var job = await bench.Follow(await bench.Ask("optimize", await bench.LongSearch()));
        Assert.Contains("limit of 0.05 s", job.Items("refusal/errors")[0].Text("text"));
    }

    [Fact]
    public async Task Only_the_latest_jobs_are_kept()
    {
        await using var bench = await Bench.Start(limits: new Limits { KeptJobs = 1 });
        var draft = (await bench.Open(new { example = "egs-power.toml" })).With("montecarlo", "samples", "100");
        var first = await bench.Follow(await bench.Ask("montecarlo", draft));
        var second = await bench.Follow(await bench.Ask("montecarlo", draft));
        Assert.Equal(HttpStatusCode.NotFound, (await bench.Client.GetAsync($"api/jobs/{first.Text("id")}")).StatusCode);
        Assert.Contains(second.Text("answer/answer"), await bench.Client.GetStringAsync($"api/jobs/{second.Text("id")}/report"));
    }
}
