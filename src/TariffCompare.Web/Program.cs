using TariffCompare.Web.Commands;

return await CommandLine.RunAsync(args);
