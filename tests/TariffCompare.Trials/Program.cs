using TariffCompare.Trials;

// Measures the whole program as a process of its own on loopback. docs/measurements.md has the results.
Dictionary<string, Func<ServedSite, Task>> trials = new()
{
    ["start"] = SpeedTrials.StartAsync,
    ["api"] = SpeedTrials.ApiAsync,
    ["keystroke"] = SpeedTrials.KeystrokeAsync,
    ["load"] = LoadTrial.RunAsync,
};
if (args.Length == 0 || !args.All(trials.ContainsKey))
{
    Console.Error.WriteLine($"Name one or more trials: {string.Join(", ", trials.Keys)}");
    return 1;
}

foreach (var name in args)
{
    await using var site = new ServedSite();
    await site.StartAsync();
    await trials[name](site);
}

return 0;
