package iolift.cli.internal;

import picocli.CommandLine.Command;

/** Holds the command's place in the list. */
@Command(name = "multipliers", hidden = true)
final class MultipliersCommand {}
