[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("FastRosen.Formats.Tests")]
