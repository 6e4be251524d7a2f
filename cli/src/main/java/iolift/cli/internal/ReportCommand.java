package iolift.cli.internal;

import picocli.CommandLine.Command;

/** Holds the command's place in the list. */
@Command(name = "report", hidden = true)
final class ReportCommand {}
