using FastRosen.Cli;

using Stream input = Console.OpenStandardInput(), output = Console.OpenStandardOutput();
return Application.Run(args, new Terminal(input, output, Console.Out, Console.Error, !Console.IsErrorRedirected));
